! Generated from fortran/thermodynamics/eosf_gravity.f90.
! Change that, and run `make generate`.
module eosf_gravity_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: gravity, height_of, steric_height, coriolis, sine
   real(wp), parameter, public :: gravity_gradient = 2.26e-7_wp
   real(wp), parameter, public :: mean_gravity = 9.7963_wp
contains

   pure function gravity(n, lat)
      integer, intent(in) :: n
      real(wp) :: gravity(n)
      real(wp), intent(in), dimension(n) :: lat
      real(wp), dimension(n) :: x
      x = sine(n, lat)**2
      gravity = 9.780327_wp*(1 + (5.2792e-3_wp + 2.32e-5_wp*x)*x)
   end function gravity

   pure function height_of(n, geopotential, g)
      integer, intent(in) :: n
      real(wp) :: height_of(n)
      real(wp), intent(in), dimension(n) :: geopotential, g
      height_of = 2*geopotential /(g + sqrt(g*(g &
         - 2*gravity_gradient*geopotential)))
   end function height_of

   pure function steric_height(n, psi)
      integer, intent(in) :: n
      real(wp) :: steric_height(n)
      real(wp), intent(in), dimension(n) :: psi
      steric_height = psi*(1/mean_gravity)
   end function steric_height

   pure function coriolis(n, lat)
      integer, intent(in) :: n
      real(wp) :: coriolis(n)
      real(wp), intent(in), dimension(n) :: lat
      coriolis = 2*7.292115e-5_wp*sine(n, lat)
   end function coriolis

   pure function sine(n, lat)
      integer, intent(in) :: n
      real(wp) :: sine(n)
      real(wp), intent(in), dimension(n) :: lat
      real(wp), parameter :: radian = acos(-1.0_wp)/180
      real(wp), parameter :: c(10) = 1/[6.0_wp, 120.0_wp, 5040.0_wp, &
         362880.0_wp, 39916800.0_wp, 6227020800.0_wp, &
         1307674368000.0_wp, 355687428096000.0_wp, &
         121645100408832000.0_wp, 51090942171709440000.0_wp]
      real(wp), dimension(n) :: x, y
      x = merge(sign(180.0_wp, lat) - lat, lat, abs(lat) > 90)*radian
      y = -x*x
      sine = x + x*y*(c(1) + y*(c(2) + y*(c(3) + y*(c(4) + y*(c(5) &
         + y*(c(6) + y*(c(7) + y*(c(8) + y*(c(9) + y*c(10))))))))))
   end function sine

end module eosf_gravity_rows
