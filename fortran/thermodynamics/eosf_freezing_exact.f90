!> TEOS-10's freezing point, where water has the same chemical potential in
!> seawater as in ice, with its slopes by Absolute Salinity sa (g/kg) and by
!> pressure (per Pa). p is in dbar; `air` is 0 for air-free water and 1 for
!> saturated. Names that end in poly use the polynomials instead.
module eosf_freezing_exact
   use eosf_constants, only: wp, pa_per_dbar
   use eosf_freezing, only: ct_poly, air_in_t, air_in_ct
   use eosf_freezing_fits_terms, only: t_air_free, t_air_free_s, &
      t_air_free_p, ct_air_free_s, ct_air_free_p
   use eosf_gibbs_terms, only: water_p
   use eosf_ice_terms, only: ice, ice_t, ice_p
   use eosf_in_situ, only: ct_first_derivatives_wrt_t_exact, &
      chemical => chem_potential_water_t_exact, &
      chemical_t => t_deriv_chem_potential_water_t_exact, &
      dilution => dilution_coefficient_t_exact
   use eosf_teos10, only: ct_from_t, t_from_ct
   implicit none
   private
   public :: t_freezing, ct_freezing, t_at_ct_freezing_poly
   public :: t_freezing_first_derivatives, ct_freezing_first_derivatives
   public :: t_freezing_first_derivatives_poly
   public :: ct_freezing_first_derivatives_poly

contains

   !> The polynomial is within 1e-3 K, so two steps reach round-off.
   elemental real(wp) function t_freezing(sa, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      real(wp) :: t, per_slope
      integer :: iteration
      t = t_air_free(sa, p)
      per_slope = 1/(1000*chemical_t(sa, t, p) - ice_t(t, p))
      do iteration = 1, 2
         t = t - (1000*chemical(sa, t, p) - ice(t, p))*per_slope
      end do
      t_freezing = t + air*air_in_t(sa)
   end function t_freezing

   elemental real(wp) function ct_freezing(sa, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      ct_freezing = ct_from_t(sa, t_freezing(sa, p, air), p)
   end function ct_freezing

   elemental real(wp) function t_at_ct_freezing_poly(sa, p, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      t_at_ct_freezing_poly = t_from_ct(sa, ct_poly(sa, p, air), p)
   end function t_at_ct_freezing_poly

   elemental subroutine t_freezing_first_derivatives(sa, p, air, by_sa, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      real(wp), intent(out) :: by_sa, by_p
      call slopes_at(sa, t_freezing(sa, p, air), p, air, by_sa, by_p)
   end subroutine t_freezing_first_derivatives

   elemental subroutine ct_freezing_first_derivatives( &
      sa, p, air, by_sa, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      real(wp), intent(out) :: by_sa, by_p
      real(wp) :: t, ct_sa, ct_t, ct_p
      t = t_freezing(sa, p, air)
      call slopes_at(sa, t, p, air, by_sa, by_p)
      call ct_first_derivatives_wrt_t_exact(sa, t, p, ct_sa, ct_t, ct_p)
      by_sa = ct_sa + ct_t*by_sa
      by_p = ct_p + ct_t*by_p
   end subroutine ct_freezing_first_derivatives

   !> Those of the in-situ freezing point t.
   elemental subroutine slopes_at(sa, t, p, air, by_sa, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, t, p, air
      real(wp), intent(out) :: by_sa, by_p
      real(wp) :: per_slope
      per_slope = 1/(1000*chemical_t(sa, t, p) - ice_t(t, p))
      by_sa = dilution(sa, t, p)*per_slope + air_slope_in_t(sa, air)
      by_p = (ice_p(t, p) - water_p(sa, t, p))*per_slope*(1/pa_per_dbar)
   end subroutine slopes_at

   elemental subroutine t_freezing_first_derivatives_poly( &
      sa, p, air, by_sa, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      real(wp), intent(out) :: by_sa, by_p
      by_sa = t_air_free_s(sa, p) + air_slope_in_t(sa, air)
      by_p = t_air_free_p(sa, p)*(1/pa_per_dbar)
   end subroutine t_freezing_first_derivatives_poly

   !> Air's terms are at most quadratic, so a centred difference is exact.
   elemental subroutine ct_freezing_first_derivatives_poly( &
      sa, p, air, by_sa, by_p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, p, air
      real(wp), intent(out) :: by_sa, by_p
      by_sa = ct_air_free_s(sa, p) &
         + air*(air_in_ct(sa + 1) - air_in_ct(sa - 1))/2
      by_p = ct_air_free_p(sa, p)*(1/pa_per_dbar)
   end subroutine ct_freezing_first_derivatives_poly

   elemental real(wp) function air_slope_in_t(sa, air)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa, air
      air_slope_in_t = air*(air_in_t(sa + 1) - air_in_t(sa))
   end function air_slope_in_t

end module eosf_freezing_exact
