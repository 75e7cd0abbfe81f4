! Generated from fortran/thermodynamics/eosf_freezing.f90.
! Change that, and run `make generate`.
module eosf_freezing_rows
   use eosf_constants, only: wp, standard_sa
   use eosf_freezing_fits_terms_rows, only: ct_air_free, t_air_free
   implicit none
   private
   public :: linear, nemo, ct_poly, t_poly, air_in_t, air_in_ct
contains

   pure function linear(n, s, p, t0, dt_ds, dt_dp)
      integer, intent(in) :: n
      real(wp) :: linear(n)
      real(wp), intent(in), dimension(n) :: s, p, t0, dt_ds, dt_dp
      linear = t0 + dt_ds*s + dt_dp*p
   end function linear

   pure function nemo(n, sa, p)
      integer, intent(in) :: n
      real(wp) :: nemo(n)
      real(wp), intent(in), dimension(n) :: sa, p
      real(wp), dimension(n) :: x
      x = sqrt(abs(sa)*(1/standard_sa))
      nemo = sa*(-5.87701e-2_wp + x*(2.07679e-2_wp + x*(-3.12775e-2_wp &
         + x*(2.28348e-2_wp + x*(-9.64972e-3_wp + x*1.46873e-3_wp))))) &
         - 7.53e-4_wp*p
   end function nemo

   pure function ct_poly(n, sa, p, saturation_fraction)
      integer, intent(in) :: n
      real(wp) :: ct_poly(n)
      real(wp), intent(in), dimension(n) :: sa, p, saturation_fraction
      ct_poly = ct_air_free(n, sa, p) &
         + saturation_fraction*air_in_ct(n, sa)
   end function ct_poly

   pure function t_poly(n, sa, p, saturation_fraction)
      integer, intent(in) :: n
      real(wp) :: t_poly(n)
      real(wp), intent(in), dimension(n) :: sa, p, saturation_fraction
      t_poly = t_air_free(n, sa, p) + saturation_fraction*air_in_t(n, &
         sa)
   end function t_poly

   pure function air_in_t(n, sa)
      integer, intent(in) :: n
      real(wp) :: air_in_t(n)
      real(wp), intent(in), dimension(n) :: sa
      air_in_t = -2.4e-3_wp + sa*(0.5e-3_wp/standard_sa)
   end function air_in_t

   pure function air_in_ct(n, sa)
      integer, intent(in) :: n
      real(wp) :: air_in_ct(n)
      real(wp), intent(in), dimension(n) :: sa
      air_in_ct = 1.0e-3_wp*(0.014289763856964_wp*sa - 2.4_wp) *(1 &
         + 0.057000649899720_wp*(1 - sa*(1/standard_sa)))
   end function air_in_ct

end module eosf_freezing_rows
