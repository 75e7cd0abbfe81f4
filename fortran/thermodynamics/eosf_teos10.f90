!> TEOS-10's temperatures and Reference Salinity. Salinity is Absolute,
!> in g/kg, temperatures in degC and pressures in dbar.
module eosf_teos10
   use eosf_constants, only: wp, standard_sa, standard_sp, &
      cp0 => teos10_cp0
   use eosf_gibbs_terms, only: entropy, entropy_by_t, surface_entropy, &
      surface_entropy_by_t, potential_enthalpy, &
      potential_enthalpy_by_s, potential_enthalpy_by_t, &
      potential_enthalpy_by_ss, potential_enthalpy_by_st, &
      potential_enthalpy_by_tt
   use eosf_guesses, only: guess_pt_from_t
   use eosf_pt_guess_terms, only: guess_pt_from_ct
   implicit none
   private
   public :: pt_from_t, ct_from_pt, pt_from_ct, ct_from_t, t_from_ct
   public :: pt0_from_t, t_from_pt, pt_slopes, pt_curvature
   public :: sr_from_sp, sp_from_sr

   real(wp), parameter :: sp_per_s = standard_sp/standard_sa

contains

   include "eosf_temperatures.inc"

   !> Derivatives of potential temperature by s and Conservative Temperature.
   elemental subroutine pt_slopes(s, pt, by_s, by_ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, pt
      real(wp), intent(out) :: by_s, by_ct
      by_ct = cp0/potential_enthalpy_by_t(s, pt)
      by_s = potential_enthalpy_by_s(s, pt)*by_ct*(-1/cp0)
   end subroutine pt_slopes

   elemental subroutine pt_curvature(s, pt, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, pt
      real(wp), intent(out) :: ss, st, tt
      real(wp) :: by_s, by_ct, h_st, h_tt, factor
      call pt_slopes(s, pt, by_s, by_ct)
      h_st = potential_enthalpy_by_st(s, pt)
      h_tt = potential_enthalpy_by_tt(s, pt)
      factor = by_ct*(-1/cp0)
      ss = factor*(potential_enthalpy_by_ss(s, pt) &
         + (2*h_st + h_tt*by_s)*by_s)
      st = factor*(h_st + h_tt*by_s)*by_ct
      tt = factor*h_tt*by_ct**2
   end subroutine pt_curvature

   !> Reference Salinity: Absolute Salinity without its regional anomaly.
   elemental real(wp) function sr_from_sp(sp)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sp
      sr_from_sp = sp*(standard_sa/standard_sp)
   end function sr_from_sp

   elemental real(wp) function sp_from_sr(sr)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sr
      sp_from_sr = sr*sp_per_s
   end function sp_from_sr

end module eosf_teos10
