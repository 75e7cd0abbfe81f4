!> Stands in for a model's own routine: Wright's (1997) reduced-range fit.
module model_eos
   use, intrinsic :: iso_c_binding, only: c_int, wp => c_double
   implicit none
   private
   public :: density

contains

   !> Note the model's own conventions: temperature first, pressure in Pa.
   subroutine density(n, t, s, pascals, rho, rho_t, rho_s) bind(c)
      integer(c_int), value, intent(in) :: n
      real(wp), intent(in) :: t(n), s(n), pascals(n)
      real(wp), intent(out) :: rho(n), rho_t(n), rho_s(n)
      real(wp), parameter :: a(0:2) = &
         [7.057924e-4_wp, 3.480336e-7_wp, -1.112733e-7_wp]
      real(wp), parameter :: b(0:5) = [5.790749e8_wp, 3.516535e6_wp, &
         -4.002714e4_wp, 2.084372e2_wp, 5.944068e5_wp, -9.643486e3_wp]
      real(wp), parameter :: c(0:5) = [1.704853e5_wp, 7.904722e2_wp, &
         -7.984422_wp, 5.140652e-2_wp, -2.302158e2_wp, -3.079464_wp]
      real(wp) :: total(n), ratio(n)

      total = pascals + cubic(b)
      ratio = cubic(c)/total
      rho = 1/(a(0) + a(1)*t + a(2)*s + ratio)
      rho_t = -rho**2*(a(1) + (slope(c) - ratio*slope(b))/total)
      rho_s = -rho**2 &
         *(a(2) + (c(4) + c(5)*t - ratio*(b(4) + b(5)*t))/total)

   contains

      pure function cubic(k)
         real(wp), intent(in) :: k(0:5)
         real(wp) :: cubic(n)
         cubic = k(0) + t*(k(1) + t*(k(2) + t*k(3))) + s*(k(4) + k(5)*t)
      end function cubic

      pure function slope(k)
         real(wp), intent(in) :: k(0:5)
         real(wp) :: slope(n)
         slope = k(1) + t*(2*k(2) + 3*t*k(3)) + s*k(5)
      end function slope

   end subroutine density

end module model_eos
