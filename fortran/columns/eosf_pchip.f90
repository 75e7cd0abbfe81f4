!> Shape-preserving cubic interpolation (Fritsch and Butland 1984).
module eosf_pchip
   use eosf_constants, only: wp
   implicit none
   private
   public :: pchip_slopes, hermite, within_intervals

contains

   !> dy/dx at two or more points of rising x.
   pure function pchip_slopes(x, y) result(slope)
      real(wp), intent(in) :: x(:), y(:)
      real(wp) :: slope(size(x))
      real(wp) :: h(size(x) - 1), secant(size(x) - 1), left, right
      integer :: k, n

      n = size(x)
      h = x(2:) - x(:n - 1)
      secant = (y(2:) - y(:n - 1))/h
      if (n == 2) then
         slope = secant(1)
         return
      end if
      do k = 2, n - 1
         slope(k) = 0
         if (secant(k - 1)*secant(k) <= 0) cycle
         left = 2*h(k) + h(k - 1)
         right = h(k) + 2*h(k - 1)
         slope(k) = (left + right)*secant(k - 1)*secant(k) &
            /(left*secant(k) + right*secant(k - 1))
      end do
      slope(1) = end_slope(h(1), h(2), secant(1), secant(2))
      slope(n) = end_slope(h(n - 1), h(n - 2), &
         secant(n - 1), secant(n - 2))
   end function pchip_slopes

   !> The three-point estimate, limited so that it makes no overshoot.
   pure real(wp) function end_slope(h1, h2, near, far)
      real(wp), intent(in) :: h1, h2, near, far
      end_slope = ((2*h1 + h2)*near - h1*far)/(h1 + h2)
      if (end_slope*near <= 0) then
         end_slope = 0
      else if (abs(end_slope) > 3*abs(near)) then
         end_slope = 3*near
      end if
   end function end_slope

   !> values(k, j) is the profile a fraction f(j) of the way through
   !> interval k, of width h(k). The last row is left alone.
   pure subroutine within_intervals(n, f, h, y, slope, values)
      integer, intent(in) :: n
      real(wp), intent(in) :: f(:), h(n), y(n), slope(n)
      real(wp), intent(inout) :: values(n, size(f))
      integer :: j
      do j = 1, size(f)
         values(:n - 1, j) = hermite(f(j), h(:n - 1), &
            y(:n - 1), y(2:), slope(:n - 1), slope(2:))
      end do
   end subroutine within_intervals

   !> The cubic at a fraction f of an interval of width h.
   elemental real(wp) function hermite(f, h, y1, y2, slope1, slope2)
      real(wp), intent(in) :: f, h, y1, y2, slope1, slope2
      hermite = y1 + f*(f*(3 - 2*f)*(y2 - y1) &
         + (1 - f)*h*((1 - f)*slope1 - f*slope2))
   end function hermite

end module eosf_pchip
