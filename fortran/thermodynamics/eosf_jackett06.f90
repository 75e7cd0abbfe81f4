!> The temperatures and salinities of Jackett, McDougall, Feistel, Wright
!> and Griffies (2006, J. Atmos. Oceanic Technol. 23, 1709).
!> Salinity is practical, temperatures in degC and pressures in dbar.
module eosf_jackett06
   use eosf_constants, only: wp, pa_per_dbar, cp0 => jackett06_cp0
   use eosf_feistel03_terms, only: entropy, entropy_by_t, &
      entropy_by_p, surface_entropy, surface_entropy_by_t, &
      potential_enthalpy, potential_enthalpy_by_t
   use eosf_guesses, only: guess_pt_from_t
   use eosf_pt_guess_terms, only: guess_pt_from_ct
   implicit none
   private
   public :: pt_from_t, ct_from_pt, pt_from_ct, ct_from_t, t_from_ct
   public :: t_from_pt, adiabatic_lapse_rate
   public :: sa_from_sp, freshwater_fraction

   real(wp), parameter :: sp_per_s = 1

contains

   include "eosf_temperatures.inc"

   !> In K/Pa, from in-situ temperature.
   elemental real(wp) function adiabatic_lapse_rate(s, t, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, t, p
      adiabatic_lapse_rate = &
         -entropy_by_p(s, t, p)/(entropy_by_t(s, t, p)*pa_per_dbar)
   end function adiabatic_lapse_rate

   !> The paper's absolute salinity, in g/kg; not TEOS-10's.
   elemental real(wp) function sa_from_sp(sp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp
      sa_from_sp = 1.0045_wp*sp
   end function sa_from_sp

   !> The mass of fresh water in a kilogram of seawater.
   elemental real(wp) function freshwater_fraction(sp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp
      freshwater_fraction = 1 - sa_from_sp(sp)/1000
   end function freshwater_fraction

end module eosf_jackett06
