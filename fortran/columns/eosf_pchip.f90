!> Shape-preserving cubic interpolation (Fritsch and Butland 1984).
!>
!> A cubic is held as its bends: at each end of an interval, the slope by
!> the fraction of the interval, less the straight line's.
module eosf_pchip
   use eosf_constants, only: wp, nan
   implicit none
   private
   public :: pchip_bends, cubics, interval_of, pchip_interp, pchip_at

contains

   !> For two or more points of rising x.
   pure subroutine pchip_bends(n, x, y, bend)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n), y(n)
      real(wp), intent(out) :: bend(n - 1, 2)
      real(wp) :: h1, h2, rise1, rise2, turn, weighted, slope
      integer :: k

      bend = 0
      if (n == 2) return
      do k = 2, n - 1
         h1 = x(k) - x(k - 1)
         h2 = x(k + 1) - x(k)
         rise1 = y(k) - y(k - 1)
         rise2 = y(k + 1) - y(k)
         ! The secants' weighted harmonic mean, or 0 at an extreme.
         turn = max(rise1*rise2, 0.0_wp)
         weighted = (2*h2 + h1)*h1*rise2 + (h2 + 2*h1)*h2*rise1
         slope = 3*(h1 + h2)*turn/merge(weighted, 1.0_wp, turn > 0)
         bend(k - 1, 2) = slope*h1 - rise1
         bend(k, 1) = slope*h2 - rise2
      end do
      bend(1, 1) = end_bend(x(2) - x(1), x(3) - x(2), &
         y(2) - y(1), y(3) - y(2))
      bend(n - 1, 2) = end_bend(x(n) - x(n - 1), x(n - 1) - x(n - 2), &
         y(n) - y(n - 1), y(n - 1) - y(n - 2))
   end subroutine pchip_bends

   !> The three-point estimate, limited so that it makes no overshoot.
   pure real(wp) function end_bend(h1, h2, near, far)
      real(wp), intent(in) :: h1, h2, near, far
      real(wp) :: slope
      slope = ((2*h1 + h2)*near - h1*(h1/h2)*far)/(h1 + h2)
      if (slope*near <= 0) then
         slope = 0
      else if (abs(slope) > 3*abs(near)) then
         slope = 3*near
      end if
      end_bend = slope - near
   end function end_bend

   !> values(i, :) lie the fractions f(i, :) of the way through the i-th
   !> interval from `first`.
   pure subroutine cubics(y, bend, first, n, m, f, values)
      real(wp), intent(in), contiguous :: y(:), bend(:, :)
      integer, intent(in) :: first, n, m
      real(wp), intent(in) :: f(n, m)
      real(wp), intent(out) :: values(n, m)
      integer :: i, j, k
      do j = 1, m
         do i = 1, n
            k = first + i - 1
            values(i, j) = &
               cubic(y(k), y(k + 1), bend(k, 1), bend(k, 2), f(i, j))
         end do
      end do
   end subroutine cubics

   pure real(wp) function cubic(y1, y2, bend1, bend2, f)
      real(wp), intent(in) :: y1, y2, bend1, bend2, f
      cubic = y1 + f*((y2 - y1) + (1 - f)*((1 - f)*bend1 - f*bend2))
   end function cubic

   !> The interval of rising x that holds `at`, or else the nearest. It is
   !> found at once if it is `guess` or beside it.
   pure integer function interval_of(x, at, guess) result(low)
      real(wp), intent(in), contiguous :: x(:)
      real(wp), intent(in) :: at
      integer, intent(in) :: guess
      integer :: high, middle

      low = 1
      high = size(x)
      if (at >= x(max(guess - 1, 1))) then
         low = merge(guess, max(guess - 1, 1), at >= x(guess))
         if (at < x(min(guess + 2, high))) high = min(guess + 2, high)
      end if
      do while (high - low > 1)
         middle = low + (high - low)/2
         high = merge(high, middle, at >= x(middle))
         low = merge(middle, low, at >= x(middle))
      end do
   end function interval_of

   !> y at the points `at`, in any order. Beyond the ends of x, which rises,
   !> it keeps its last value. NaN unless there are two points or more.
   pure function pchip_interp(x, y, at) result(values)
      real(wp), intent(in) :: x(:), y(:), at(:)
      real(wp), allocatable :: values(:)
      ! Copies, since a compiler may pack a section on the stack.
      real(wp), allocatable :: xk(:), yk(:), places(:)

      allocate (values(size(at)), source=nan)
      if (size(y) /= size(x)) return
      allocate (xk(size(x)), yk(size(x)), places(size(at)))
      xk(:) = x
      yk(:) = y
      places(:) = at
      call pchip_at(size(x), xk, yk, size(at), places, values)
   end function pchip_interp

   !> The same for whole arrays. It finds the bends of a window of intervals
   !> at a time: a long one where `at` moves steadily, and else of just one.
   pure subroutine pchip_at(n, x, y, m, at, values)
      integer, intent(in) :: n, m
      real(wp), intent(in) :: x(n), y(n), at(m)
      real(wp), intent(out) :: values(m)
      integer, parameter :: longest = 64
      real(wp) :: bend(2*(longest + 3)), f
      integer :: i, j, k, first, last, low, intervals

      if (n < 2) then
         values = nan
         return
      end if
      k = 1
      first = -longest
      last = first
      low = 1
      intervals = 0
      do i = 1, m
         if (.not. (at(i) >= x(k) .and. at(i) < x(k + 1))) then
            k = interval_of(x, at(i), k)
         end if
         if (k < first .or. k > last) then
            first = k - merge(longest, 0, k < first .and. k >= first - 4)
            last = k + merge(longest, 0, k > last .and. k <= last + 4)
            ! The window's own ends are right only at the curve's.
            low = max(first - 1, 1)
            intervals = min(last + 2, n) - low
            call pchip_bends(intervals + 1, x(low:), y(low:), bend)
         end if
         j = k + 1 - low
         f = (at(i) - x(k))/(x(k + 1) - x(k))
         f = merge(0.0_wp, f, f < 0)
         values(i) = merge(y(k + 1), &
            cubic(y(k), y(k + 1), bend(j), bend(j + intervals), f), f >= 1)
      end do
   end subroutine pchip_at

end module eosf_pchip
