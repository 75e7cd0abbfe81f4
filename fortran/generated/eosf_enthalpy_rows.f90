! Generated from fortran/thermodynamics/eosf_enthalpy.f90.
! Change that, and run `make generate`.
module eosf_enthalpy_rows
   use eosf_adiabat_rows, only: in_situ
   use eosf_constants, only: wp, nan, celsius_zero, pa_per_dbar, cp0 &
      => teos10_cp0
   use eosf_freezing_rows, only: ct_poly
   use eosf_gibbs_terms_rows, only: enthalpy, g_s, g_ss, g_st, g_tt, &
      g_tp
   use eosf_teos10_rows, only: ct_from_t, pt_from_ct, t_from_ct, &
      t_from_pt, pt_slopes
   implicit none
   private
   public :: enthalpy_ct_exact, ct_from_enthalpy_exact, if_liquid, &
      enthalpy_first_derivatives_ct_exact, &
      enthalpy_second_derivatives_ct_exact, &
      adiabatic_lapse_rate_from_ct
contains

   pure function enthalpy_ct_exact(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: enthalpy_ct_exact(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      enthalpy_ct_exact = enthalpy(n, sa, t_from_ct(n, sa, ct, p), p)
   end function enthalpy_ct_exact

   pure function ct_from_enthalpy_exact(n, sa, h, p)
      integer, intent(in) :: n
      real(wp) :: ct_from_enthalpy_exact(n)
      real(wp), intent(in), dimension(n) :: sa, h, p
      real(wp), dimension(n) :: t
      integer :: iteration
      t = (h - 9.6_wp*p)*(1/cp0)
      do iteration = 1, 3
         t = t + (enthalpy(n, sa, t, p) - h) /((celsius_zero &
            + t)*g_tt(n, sa, t, p))
      end do
      ct_from_enthalpy_exact = if_liquid(n, sa, ct_from_t(n, sa, t, &
         p), p)
   end function ct_from_enthalpy_exact

   pure function if_liquid(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: if_liquid(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      if_liquid = merge(merge(ct, nan, ct <= 40 + 1.0e-10_wp), nan, ct &
         >= ct_poly(n, sa, p, 0*p) - 1)
   end function if_liquid

   pure subroutine enthalpy_first_derivatives_ct_exact(n, sa, ct, p, &
      h_sa, h_ct)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: h_sa, h_ct
      real(wp), dimension(n) :: pt, t, ratio
      pt = pt_from_ct(n, sa, ct)
      t = t_from_pt(n, sa, pt, p)
      ratio = (celsius_zero + t)/(celsius_zero + pt)
      h_sa = g_s(n, sa, t, p) - ratio*g_s(n, sa, pt, 0*p)
      h_ct = cp0*ratio
   end subroutine enthalpy_first_derivatives_ct_exact

   pure subroutine enthalpy_second_derivatives_ct_exact(n, sa, ct, p, &
      ss, st, tt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), intent(out), dimension(n) :: ss, st, tt
      real(wp), dimension(n) :: pt, pt_s, pt_t, t, t_s, t_t, t_p, &
         per_kelvin, ratio, ratio_s
      call in_situ(n, sa, ct, p, pt, t, t_s, t_t, t_p)
      call pt_slopes(n, sa, pt, pt_s, pt_t)
      per_kelvin = 1/(celsius_zero + pt)
      ratio = (celsius_zero + t)*per_kelvin
      ratio_s = (t_s - ratio*pt_s)*per_kelvin
      ss = g_ss(n, sa, t, p) + g_st(n, sa, t, p)*t_s - ratio_s*g_s(n, &
         sa, pt, 0*p) - ratio*(g_ss(n, sa, pt, 0*p) + g_st(n, sa, pt, &
         0*p)*pt_s)
      st = cp0*ratio_s
      tt = cp0*(t_t - ratio*pt_t)*per_kelvin
   end subroutine enthalpy_second_derivatives_ct_exact

   pure function adiabatic_lapse_rate_from_ct(n, sa, ct, p)
      integer, intent(in) :: n
      real(wp) :: adiabatic_lapse_rate_from_ct(n)
      real(wp), intent(in), dimension(n) :: sa, ct, p
      real(wp), dimension(n) :: t
      t = t_from_ct(n, sa, ct, p)
      adiabatic_lapse_rate_from_ct = -g_tp(n, sa, t, p)/(g_tt(n, sa, &
         t, p)*pa_per_dbar)
   end function adiabatic_lapse_rate_from_ct

end module eosf_enthalpy_rows
