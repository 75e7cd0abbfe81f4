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
      integer, intent(in), contiguous :: above(:)
      real(wp), intent(out), contiguous :: values(:, :)
      real(wp), dimension(size(above)) :: c0, c1, c2, c3
      integer :: i, j, k
      do i = 1, size(above)
         k = above(i)
         c0(i) = y(k)
         call cubic_terms(x(k + 1) - x(k), y(k + 1) - y(k), &
            slope(k), slope(k + 1), c1(i), c2(i), c3(i))
      end do
      do j = 1, size(f, 2)
         values(:, j) = c0 + f(:, j)*(c1 + f(:, j)*(c2 + f(:, j)*c3))
      end do
   end subroutine cubics

   !> y at the points `at`, in any order. Beyond the ends of x, which rises,
   !> it keeps its last value. NaN unless there are two points or more.
   pure function pchip_interp(x, y, at) result(values)
      real(wp), intent(in) :: x(:), y(:), at(:)
      real(wp) :: values(size(at))
      real(wp), allocatable :: slope(:)
      real(wp) :: h, f, c1, c2, c3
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
         f = merge(0.0_wp, f, f < 0)
         call cubic_terms( &
            h, y(k + 1) - y(k), slope(k), slope(k + 1), c1, c2, c3)
         values(i) = merge(y(k + 1), y(k) + f*(c1 + f*(c2 + f*c3)), f >= 1)
      end do
   end function pchip_interp

   !> Hermite's cubic in the fraction of an interval of width h.
   pure subroutine cubic_terms(h, rise, slope1, slope2, c1, c2, c3)
      real(wp), intent(in) :: h, rise, slope1, slope2
      real(wp), intent(out) :: c1, c2, c3
      c1 = h*slope1
      c3 = c1 + h*slope2 - 2*rise
      c2 = rise - c1 - c3
   end subroutine cubic_terms

end module eosf_pchip
