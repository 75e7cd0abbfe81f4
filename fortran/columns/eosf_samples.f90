!> Tells a column's samples from its missing values, and checks their order.
module eosf_samples
   use eosf_constants, only: wp, nan, largest_datum
   implicit none
   private
   public :: list_samples, is_present, is_sample, or_nan

   !> A column routine's stat, if its arrays or its options are at fault.
   integer, parameter, public :: wrong_size = -1, wrong_option = -2

contains

   !> The n levels that hold samples, by rising pressure. The column may run
   !> down or up. stat is 0, or the first level that is out of order.
   !> s is multiplied by any s_scale before it is judged a fill value.
   pure subroutine list_samples(s, t, p, level, n, stat, s_scale)
      real(wp), intent(in) :: s(:), t(:), p(:)
      integer, intent(out) :: level(size(p)), n, stat
      real(wp), intent(in), optional :: s_scale
      real(wp) :: scale
      integer :: k, downward, other

      scale = 1
      if (present(s_scale)) scale = s_scale
      n = 0
      do k = 1, size(p)
         level(n + 1) = k
         if (is_sample(scale*s(k), t(k), p(k))) n = n + 1
      end do
      stat = 0
      if (n == 0) return
      downward = merge(1, -1, p(level(n)) >= p(level(1)))
      do k = 2, n
         if (downward*(p(level(k)) - p(level(k - 1))) > 0) cycle
         stat = level(k)
         return
      end do
      if (downward > 0) return
      do k = 1, n/2
         other = level(n + 1 - k)
         level(n + 1 - k) = level(k)
         level(k) = other
      end do
   end subroutine list_samples

   !> False for NaN, infinities and fill values.
   elemental logical function is_present(x)
      real(wp), intent(in) :: x
      is_present = abs(x) <= largest_datum
   end function is_present

   elemental logical function is_sample(s, t, p)
      real(wp), intent(in) :: s, t, p
      is_sample = is_present(abs(s) + abs(t) + abs(p))
   end function is_sample

   elemental real(wp) function or_nan(x)
      real(wp), intent(in) :: x
      or_nan = merge(x, nan, is_present(x))
   end function or_nan

end module eosf_samples
