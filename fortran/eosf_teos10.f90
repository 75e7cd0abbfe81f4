!> TEOS-10's temperatures and Reference Salinity. Salinity is Absolute,
!> in g/kg, temperatures in degC and pressures in dbar.
module eosf_teos10
   use eosf_constants, only: wp, celsius_zero, standard_sa, &
      standard_sp, cp0 => teos10_cp0
   use eosf_gibbs, only: g => table, scaling
   use eosf_guesses, only: guess_pt_from_ct, guess_pt_from_t
   use eosf_terms, only: term_t, &
      undifferentiated, by_temperature
   implicit none
   private
   public :: pt_from_t, ct_from_pt, pt_from_ct, ct_from_t, t_from_ct
   public :: kernel_pt_from_t, kernel_ct_from_pt, kernel_pt_from_ct
   public :: kernel_ct_from_t, kernel_t_from_ct
   public :: sr_from_sp, sp_from_sr

   real(wp), parameter :: sp_per_s = standard_sp/standard_sa

   integer, parameter :: eta = 1, h0 = 2
   integer :: k  ! only an index for the constructors below
   !> Entropy is -g_t.
   integer, parameter :: varying(*) = pack([(k, k=1, size(g))], &
      g%t > 1 .or. (g%t == 1 .and. g%p > 0))
   type(term_t), parameter :: entropy_terms(*) = [(term_t(eta, &
      g(varying(k))%s, g(varying(k))%t - 1, g(varying(k))%p, &
      -g(varying(k))%t*g(varying(k))%value), k=1, size(varying))]

   !> Enthalpy is g - (273.15 + t)*g_t: each term takes a share of the
   !> next higher power of t, which follows it in the table.
   real(wp), parameter :: from_next(*) = eoshift(g%t*g%value, 1)
   type(term_t), parameter :: enthalpy_terms(*) = [(term_t(h0, &
      g(k)%s, g(k)%t, 0, (1 - g(k)%t)*g(k)%value &
      - celsius_zero*scaling%t*from_next(k)), k=1, count(g%p == 0))]

   type(term_t), parameter :: table(*) = [entropy_terms, enthalpy_terms]

contains

   include "temperatures.inc"

   !> Reference Salinity: Absolute Salinity without its regional anomaly.
   elemental real(wp) function sr_from_sp(sp)
      real(wp), intent(in) :: sp
      sr_from_sp = sp*(standard_sa/standard_sp)
   end function sr_from_sp

   elemental real(wp) function sp_from_sr(sr)
      real(wp), intent(in) :: sr
      sp_from_sr = sr*sp_per_s
   end function sp_from_sr

end module eosf_teos10
