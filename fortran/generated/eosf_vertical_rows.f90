! Generated from fortran/thermodynamics/eosf_vertical.f90.
! Change that, and run `make generate`.
module eosf_vertical_rows
   use eosf_constants, only: wp, bar_per_dbar, pa_per_dbar
   implicit none
   private
   public :: depth_as_pressure, scrum_pressure, boussinesq_pressure, &
      loaded_pressure, pop_pressure
contains

   pure function depth_as_pressure(n, z)
      integer, intent(in) :: n
      real(wp) :: depth_as_pressure(n)
      real(wp), intent(in), dimension(n) :: z
      depth_as_pressure = -z
   end function depth_as_pressure

   pure function scrum_pressure(n, z)
      integer, intent(in) :: n
      real(wp) :: scrum_pressure(n)
      real(wp), intent(in), dimension(n) :: z
      scrum_pressure = abs(z)
   end function scrum_pressure

   pure function boussinesq_pressure(n, z, rho0, g)
      integer, intent(in) :: n
      real(wp) :: boussinesq_pressure(n)
      real(wp), intent(in), dimension(n) :: z, rho0, g
      boussinesq_pressure = -z*(rho0*g/pa_per_dbar)
   end function boussinesq_pressure

   pure function loaded_pressure(n, z, rho0, g, p0)
      integer, intent(in) :: n
      real(wp) :: loaded_pressure(n)
      real(wp), intent(in), dimension(n) :: z, rho0, g, p0
      loaded_pressure = p0 - z*(rho0*g/pa_per_dbar)
   end function loaded_pressure

   pure function pop_pressure(n, z)
      integer, intent(in) :: n
      real(wp) :: pop_pressure(n)
      real(wp), intent(in), dimension(n) :: z
      pop_pressure = (0.059808_wp*(exp(0.025_wp*z) - 1) &
         - 0.100766_wp*z + 2.28405e-7_wp*z**2)/bar_per_dbar
   end function pop_pressure

end module eosf_vertical_rows
