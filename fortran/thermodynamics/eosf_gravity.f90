!> TEOS-10's gravity and rotation. Latitude is in degrees, and height z in m, up.
module eosf_gravity
   use eosf_constants, only: wp
   implicit none
   private
   public :: gravity, height_of, steric_height, coriolis, sine

   !> Gravity falls by this fraction for each metre of height.
   real(wp), parameter, public :: gravity_gradient = 2.26e-7_wp
   real(wp), parameter, public :: mean_gravity = 9.7963_wp  ! m/s2

contains

   !> At the sea surface, in m/s2.
   elemental real(wp) function gravity(lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: lat
      real(wp) :: x
      x = sine(lat)**2
      gravity = 9.780327_wp*(1 + (5.2792e-3_wp + 2.32e-5_wp*x)*x)
   end function gravity

   !> Where the geopotential, in m2/s2, is g*z*(1 - gravity_gradient*z/2).
   elemental real(wp) function height_of(geopotential, g)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: geopotential, g
      height_of = 2*geopotential &
         /(g + sqrt(g*(g - 2*gravity_gradient*geopotential)))
   end function height_of

   !> In m, from dynamic height in m2/s2.
   elemental real(wp) function steric_height(psi)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: psi
      steric_height = psi*(1/mean_gravity)
   end function steric_height

   !> The Coriolis parameter, in 1/s.
   elemental real(wp) function coriolis(lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: lat
      coriolis = 2*7.292115e-5_wp*sine(lat)
   end function coriolis

   !> Of -270 to 270 degrees, to round-off. The intrinsic would not
   !> vectorise, or would round differently in a loop's last points.
   elemental real(wp) function sine(lat)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: lat
      real(wp), parameter :: radian = acos(-1.0_wp)/180
      real(wp), parameter :: c(10) = 1/[6.0_wp, 120.0_wp, 5040.0_wp, &
         362880.0_wp, 39916800.0_wp, 6227020800.0_wp, &
         1307674368000.0_wp, 355687428096000.0_wp, &
         121645100408832000.0_wp, 51090942171709440000.0_wp]
      real(wp) :: x, y
      x = merge(sign(180.0_wp, lat) - lat, lat, abs(lat) > 90)*radian
      y = -x*x
      sine = x + x*y*(c(1) + y*(c(2) + y*(c(3) + y*(c(4) + y*(c(5) &
         + y*(c(6) + y*(c(7) + y*(c(8) + y*(c(9) + y*c(10))))))))))
   end function sine

end module eosf_gravity
