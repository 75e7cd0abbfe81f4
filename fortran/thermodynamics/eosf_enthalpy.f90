!> Enthalpy h, in J/kg, by the Gibbs function, at Absolute Salinity sa
!> (g/kg), Conservative Temperature ct (degC) and sea pressure p (dbar).
!> Its slope by entropy is the absolute temperature, and by sa is g_s.
module eosf_enthalpy
   use eosf_adiabat, only: in_situ
   use eosf_constants, only: wp, nan, celsius_zero, pa_per_dbar, &
      cp0 => teos10_cp0
   use eosf_freezing, only: ct_poly
   use eosf_gibbs_terms, only: enthalpy, g_s, g_ss, g_st, g_tt, g_tp
   use eosf_teos10, only: ct_from_t, pt_from_ct, t_from_ct, t_from_pt, &
      pt_slopes
   implicit none
   private
   public :: enthalpy_ct_exact, ct_from_enthalpy_exact, if_liquid
   public :: enthalpy_first_derivatives_ct_exact
   public :: enthalpy_second_derivatives_ct_exact
   public :: adiabatic_lapse_rate_from_ct

contains

   elemental real(wp) function enthalpy_ct_exact(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      enthalpy_ct_exact = enthalpy(sa, t_from_ct(sa, ct, p), p)
   end function enthalpy_ct_exact

   elemental real(wp) function ct_from_enthalpy_exact(sa, h, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, h, p
      real(wp) :: t
      integer :: iteration
      t = (h - 9.6_wp*p)*(1/cp0)
      do iteration = 1, 3
         t = t + (enthalpy(sa, t, p) - h) &
            /((celsius_zero + t)*g_tt(sa, t, p))
      end do
      ct_from_enthalpy_exact = if_liquid(sa, ct_from_t(sa, t, p), p)
   end function ct_from_enthalpy_exact

   !> ct, or NaN above 40 degC or more than 1 K below freezing.
   elemental real(wp) function if_liquid(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      if_liquid = merge(merge(ct, nan, ct <= 40 + 1.0e-10_wp), nan, &
         ct >= ct_poly(sa, p, 0*p) - 1)
   end function if_liquid

   elemental subroutine enthalpy_first_derivatives_ct_exact( &
      sa, ct, p, h_sa, h_ct)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: h_sa, h_ct
      real(wp) :: pt, t, ratio
      pt = pt_from_ct(sa, ct)
      t = t_from_pt(sa, pt, p)
      ratio = (celsius_zero + t)/(celsius_zero + pt)
      h_sa = g_s(sa, t, p) - ratio*g_s(sa, pt, 0*p)
      h_ct = cp0*ratio
   end subroutine enthalpy_first_derivatives_ct_exact

   elemental subroutine enthalpy_second_derivatives_ct_exact( &
      sa, ct, p, ss, st, tt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp), intent(out) :: ss, st, tt
      real(wp) :: pt, pt_s, pt_t, t, t_s, t_t, t_p, per_kelvin, ratio, ratio_s

      call in_situ(sa, ct, p, pt, t, t_s, t_t, t_p)
      call pt_slopes(sa, pt, pt_s, pt_t)
      per_kelvin = 1/(celsius_zero + pt)
      ratio = (celsius_zero + t)*per_kelvin
      ratio_s = (t_s - ratio*pt_s)*per_kelvin
      ss = g_ss(sa, t, p) + g_st(sa, t, p)*t_s &
         - ratio_s*g_s(sa, pt, 0*p) &
         - ratio*(g_ss(sa, pt, 0*p) + g_st(sa, pt, 0*p)*pt_s)
      st = cp0*ratio_s
      tt = cp0*(t_t - ratio*pt_t)*per_kelvin
   end subroutine enthalpy_second_derivatives_ct_exact

   !> In K/Pa.
   elemental real(wp) function adiabatic_lapse_rate_from_ct(sa, ct, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, ct, p
      real(wp) :: t
      t = t_from_ct(sa, ct, p)
      adiabatic_lapse_rate_from_ct = &
         -g_tp(sa, t, p)/(g_tt(sa, t, p)*pa_per_dbar)
   end function adiabatic_lapse_rate_from_ct

end module eosf_enthalpy
