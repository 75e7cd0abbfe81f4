!> TEOS-10's hydrostatic relation between height and pressure (IOC, SCOR
!> and IAPSO 2010, Eqn. 3.32.3), for standard seawater at 0 degC.
!>
!> `potential` is the dynamic height anomaly plus the geopotential at the
!> sea surface, in m2/s2. z is in m, up; p in dbar; lat in degrees.
module eosf_height
   use eosf_constants, only: wp, pa_per_dbar, standard_sa
   use eosf_kernels, only: kernels_t
   implicit none
   private
   public :: eos_z_from_p, eos_p_from_z, gravity

   !> Gravity falls by this fraction for each metre of height.
   real(wp), parameter :: gradient = 2.26e-7_wp

contains

   !> In m/s2.
   elemental real(wp) function gravity(lat, z)
      real(wp), intent(in) :: lat, z
      real(wp), parameter :: radian = acos(-1.0_wp)/180
      real(wp) :: sine2
      sine2 = sin(lat*radian)**2
      gravity = 9.780327_wp*(1 - gradient*z) &
         *(1 + (5.2792e-3_wp + 2.32e-5_wp*sine2)*sine2)
   end function gravity

   pure subroutine eos_z_from_p(eos, n, p, lat, potential, z)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: p(n), lat(n), potential(n)
      real(wp), intent(out) :: z(n)
      real(wp), dimension(n) :: zero, enthalpy, flat

      zero = 0
      call eos%kernel_integral( &
         n, zero + standard_sa, zero, zero, p, enthalpy)
      flat = (potential - enthalpy)/gravity(lat, 0.0_wp)
      z = 2*flat/(1 + sqrt(1 - 2*gradient*flat))
   end subroutine eos_z_from_p

   !> Three Newton steps reach round-off.
   pure subroutine eos_p_from_z(eos, n, z, lat, potential, p)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: z(n), lat(n), potential(n)
      real(wp), intent(out) :: p(n)
      real(wp), dimension(n) :: zero, sa, wanted, enthalpy, rho
      integer :: iteration

      zero = 0
      sa = standard_sa
      wanted = potential - gravity(lat, z/2)*z
      p = wanted*(1040/pa_per_dbar)
      do iteration = 1, 3
         call eos%kernel_integral(n, sa, zero, zero, p, enthalpy)
         call eos%kernel_density(n, sa, zero, p, rho)
         p = p - (enthalpy - wanted)*rho*(1/pa_per_dbar)
      end do
   end subroutine eos_p_from_z

end module eosf_height
