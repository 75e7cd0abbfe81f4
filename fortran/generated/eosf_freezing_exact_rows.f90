! Generated from fortran/thermodynamics/eosf_freezing_exact.f90.
! Change that, and run `make generate`.
module eosf_freezing_exact_rows
   use eosf_constants, only: wp, pa_per_dbar
   use eosf_freezing_rows, only: ct_poly, air_in_t, air_in_ct
   use eosf_freezing_fits_terms_rows, only: t_air_free, t_air_free_s, &
      t_air_free_p, ct_air_free_s, ct_air_free_p
   use eosf_gibbs_terms_rows, only: water_p
   use eosf_ice_terms_rows, only: ice, ice_t, ice_p
   use eosf_in_situ_rows, only: ct_first_derivatives_wrt_t_exact, &
      chemical => chem_potential_water_t_exact, chemical_t => &
      t_deriv_chem_potential_water_t_exact, dilution => &
      dilution_coefficient_t_exact
   use eosf_teos10_rows, only: ct_from_t, t_from_ct
   implicit none
   private
   public :: t_freezing, ct_freezing, t_at_ct_freezing_poly, &
      t_freezing_first_derivatives, ct_freezing_first_derivatives, &
      slopes_at, t_freezing_first_derivatives_poly, &
      ct_freezing_first_derivatives_poly, air_slope_in_t
contains

   pure function t_freezing(n, sa, p, air)
      integer, intent(in) :: n
      real(wp) :: t_freezing(n)
      real(wp), intent(in), dimension(n) :: sa, p, air
      real(wp), dimension(n) :: t, per_slope
      integer :: iteration
      t = t_air_free(n, sa, p)
      per_slope = 1/(1000*chemical_t(n, sa, t, p) - ice_t(n, t, p))
      do iteration = 1, 2
         t = t - (1000*chemical(n, sa, t, p) - ice(n, t, p))*per_slope
      end do
      t_freezing = t + air*air_in_t(n, sa)
   end function t_freezing

   pure function ct_freezing(n, sa, p, air)
      integer, intent(in) :: n
      real(wp) :: ct_freezing(n)
      real(wp), intent(in), dimension(n) :: sa, p, air
      ct_freezing = ct_from_t(n, sa, t_freezing(n, sa, p, air), p)
   end function ct_freezing

   pure function t_at_ct_freezing_poly(n, sa, p, air)
      integer, intent(in) :: n
      real(wp) :: t_at_ct_freezing_poly(n)
      real(wp), intent(in), dimension(n) :: sa, p, air
      t_at_ct_freezing_poly = t_from_ct(n, sa, ct_poly(n, sa, p, air), &
         p)
   end function t_at_ct_freezing_poly

   pure subroutine t_freezing_first_derivatives(n, sa, p, air, by_sa, &
      by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, p, air
      real(wp), intent(out), dimension(n) :: by_sa, by_p
      call slopes_at(n, sa, t_freezing(n, sa, p, air), p, air, by_sa, &
         by_p)
   end subroutine t_freezing_first_derivatives

   pure subroutine ct_freezing_first_derivatives(n, sa, p, air, by_sa, &
      by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, p, air
      real(wp), intent(out), dimension(n) :: by_sa, by_p
      real(wp), dimension(n) :: t, ct_sa, ct_t, ct_p
      t = t_freezing(n, sa, p, air)
      call slopes_at(n, sa, t, p, air, by_sa, by_p)
      call ct_first_derivatives_wrt_t_exact(n, sa, t, p, ct_sa, ct_t, &
         ct_p)
      by_sa = ct_sa + ct_t*by_sa
      by_p = ct_p + ct_t*by_p
   end subroutine ct_freezing_first_derivatives

   pure subroutine slopes_at(n, sa, t, p, air, by_sa, by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, t, p, air
      real(wp), intent(out), dimension(n) :: by_sa, by_p
      real(wp), dimension(n) :: per_slope
      per_slope = 1/(1000*chemical_t(n, sa, t, p) - ice_t(n, t, p))
      by_sa = dilution(n, sa, t, p)*per_slope + air_slope_in_t(n, sa, &
         air)
      by_p = (ice_p(n, t, p) - water_p(n, sa, t, &
         p))*per_slope*(1/pa_per_dbar)
   end subroutine slopes_at

   pure subroutine t_freezing_first_derivatives_poly(n, sa, p, air, &
      by_sa, by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, p, air
      real(wp), intent(out), dimension(n) :: by_sa, by_p
      by_sa = t_air_free_s(n, sa, p) + air_slope_in_t(n, sa, air)
      by_p = t_air_free_p(n, sa, p)*(1/pa_per_dbar)
   end subroutine t_freezing_first_derivatives_poly

   pure subroutine ct_freezing_first_derivatives_poly(n, sa, p, air, &
      by_sa, by_p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa, p, air
      real(wp), intent(out), dimension(n) :: by_sa, by_p
      by_sa = ct_air_free_s(n, sa, p) + air*(air_in_ct(n, sa + 1) &
         - air_in_ct(n, sa - 1))/2
      by_p = ct_air_free_p(n, sa, p)*(1/pa_per_dbar)
   end subroutine ct_freezing_first_derivatives_poly

   pure function air_slope_in_t(n, sa, air)
      integer, intent(in) :: n
      real(wp) :: air_slope_in_t(n)
      real(wp), intent(in), dimension(n) :: sa, air
      air_slope_in_t = air*(air_in_t(n, sa + 1) - air_in_t(n, sa))
   end function air_slope_in_t

end module eosf_freezing_exact_rows
