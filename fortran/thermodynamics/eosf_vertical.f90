!> The rules by which models turn height z (m, up) into pressure (dbar).
module eosf_vertical
   use eosf_constants, only: wp, bar_per_dbar, pa_per_dbar
   implicit none
   private
   public :: depth_as_pressure, scrum_pressure, boussinesq_pressure
   public :: loaded_pressure, pop_pressure

contains

   !> ROMS and NEMO: a metre is a dbar; negative above mean sea level.
   elemental real(wp) function depth_as_pressure(z)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: z
      depth_as_pressure = -z
   end function depth_as_pressure

   !> SCRUM: the same, for either sign of z.
   elemental real(wp) function scrum_pressure(z)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: z
      scrum_pressure = abs(z)
   end function scrum_pressure

   !> The weight of water of density rho0 (kg/m3) under gravity g (m/s2).
   elemental real(wp) function boussinesq_pressure(z, rho0, g)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: z, rho0, g
      boussinesq_pressure = -z*(rho0*g/pa_per_dbar)
   end function boussinesq_pressure

   !> The same, with a pressure p0 (dbar) at z = 0.
   elemental real(wp) function loaded_pressure(z, rho0, g, p0)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: z, rho0, g, p0
      loaded_pressure = p0 - z*(rho0*g/pa_per_dbar)
   end function loaded_pressure

   !> POP's and MPAS's fit to the mean ocean's hydrostatic pressure.
   elemental real(wp) function pop_pressure(z)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: z
      pop_pressure = (0.059808_wp*(exp(0.025_wp*z) - 1) &
         - 0.100766_wp*z + 2.28405e-7_wp*z**2)/bar_per_dbar
   end function pop_pressure

end module eosf_vertical
