!> Shape-preserving cubic interpolation (Fritsch and Butland 1984).
module eosf_pchip
   use eosf_constants, only: wp, nan
   implicit none
   private
   public :: pchip_slopes, cubics, pchip_interp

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

   !> values(k, :) lie the fractions f(k, :) of the way from point above(k)
   !> to the next.
   pure subroutine cubics(x, y, slope, above, f, values)
      real(wp), intent(in), contiguous :: x(:), y(:), slope(:), f(:, :)
      integer, intent(in) :: above(:)
      real(wp), intent(out), contiguous :: values(:, :)
      real(wp), dimension(size(above)) :: h, y1, y2, slope1, slope2
      integer :: j
      h = x(above + 1) - x(above)
      y1 = y(above)
      y2 = y(above + 1)
      slope1 = slope(above)
      slope2 = slope(above + 1)
      do j = 1, size(f, 2)
         values(:, j) = hermite(f(:, j), h, y1, y2, slope1, slope2)
      end do
   end subroutine cubics

   !> y at the points `at`, in any order. Beyond the ends of x, which rises,
   !> it keeps its last value. NaN unless there are two points or more.
   pure function pchip_interp(x, y, at) result(values)
      real(wp), intent(in) :: x(:), y(:), at(:)
      real(wp) :: values(size(at))
      real(wp), allocatable :: slope(:)
      real(wp) :: h, f
      integer :: i, k

      values = nan
      if (size(x) < 2 .or. size(y) /= size(x)) return
      slope = pchip_slopes(x, y)
      k = 1
      do i = 1, size(at)
         do while (k > 1 .and. at(i) < x(k))
            k = k - 1
         end do
         do while (k < size(x) - 1 .and. at(i) > x(k + 1))
            k = k + 1
         end do
         h = x(k + 1) - x(k)
         f = (at(i) - x(k))/h
         f = merge(0.0_wp, merge(1.0_wp, f, f > 1), f < 0)
         values(i) = hermite(f, h, y(k), y(k + 1), slope(k), slope(k + 1))
      end do
   end function pchip_interp

   !> The cubic at a fraction f of an interval of width h.
   elemental real(wp) function hermite(f, h, y1, y2, slope1, slope2)
      real(wp), intent(in) :: f, h, y1, y2, slope1, slope2
      hermite = y1 + f*(f*(3 - 2*f)*(y2 - y1) &
         + (1 - f)*h*((1 - f)*slope1 - f*slope2))
   end function hermite

end module eosf_pchip
