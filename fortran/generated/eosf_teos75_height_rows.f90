! Generated from fortran/thermodynamics/eosf_teos75_height.f90.
! Change that, and run `make generate`.
module eosf_teos75_height_rows
   use eosf_constants, only: wp, pa_per_dbar
   use eosf_gravity, only: gravity_gradient
   use eosf_gravity_rows, only: gravity, height_of
   use eosf_teos75_terms_rows, only: standard_enthalpy, &
      standard_volume
   implicit none
   private
   public :: z_at, p_at, grav
contains

   pure function z_at(n, p, lat, psi, surface)
      integer, intent(in) :: n
      real(wp) :: z_at(n)
      real(wp), intent(in), dimension(n) :: p, lat, psi, surface
      z_at = height_of(n, psi + surface - standard_enthalpy(n, p), &
         gravity(n, lat))
   end function z_at

   pure function p_at(n, z, lat, psi, surface)
      integer, intent(in) :: n
      real(wp) :: p_at(n)
      real(wp), intent(in), dimension(n) :: z, lat, psi, surface
      real(wp), dimension(n) :: wanted, p
      integer :: iteration
      wanted = psi + surface - gravity(n, lat)*z*(1 &
         - gravity_gradient/2*z)
      p = wanted*(1040/pa_per_dbar)
      do iteration = 1, 3
         p = p - (standard_enthalpy(n, p) - wanted) &
            /(standard_volume(n, p)*pa_per_dbar)
      end do
      p_at = p
   end function p_at

   pure function grav(n, lat, p)
      integer, intent(in) :: n
      real(wp) :: grav(n)
      real(wp), intent(in), dimension(n) :: lat, p
      real(wp), dimension(n) :: g
      g = gravity(n, lat)
      grav = sqrt(g*(g + 2*gravity_gradient*standard_enthalpy(n, p)))
   end function grav

end module eosf_teos75_height_rows
