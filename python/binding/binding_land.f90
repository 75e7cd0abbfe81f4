!> Finds land, where a value is NaN or a fill value, so as to skip it.
!> Rows are whole vectors long.
module binding_land
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_rows, only: row_t, lanes, limit
   use eosf_constants, only: wp, largest_datum, nan
   implicit none
   private
   public :: skip_land, water_ahead, count_present, list_present
   public :: gather, scatter

   !> Less land than this is not worth ending a stretch of water for.
   integer, parameter :: shortest = 4*lanes

contains

   !> Moves `done` past the land that follows it, and makes the results NaN
   !> there. A stretch with a pond in it is computed after all.
   subroutine skip_land(n, x, results, done)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n)
      type(row_t), intent(in) :: results(:)
      integer, intent(inout) :: done
      logical :: is_land
      integer :: k, last

      do last = done, n - lanes, lanes
         if (.not. seems_land(x(last + 1:last + lanes))) exit
      end do
      is_land = .true.
      do k = 1, size(results)
         call blank(last - done, x(done + 1:), results(k)%v(done + 1:), is_land)
      end do
      if (is_land) done = last
   end subroutine skip_land

   !> How many points, and at least one vector, lie before the next land.
   pure integer function water_ahead(n, x) result(length)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n)
      do length = lanes, n - shortest, lanes
         if (.not. seems_land(x(length + 1:length + lanes))) cycle
         if (is_all_land(x(length + 1:))) return
      end do
      length = n
   end function water_ahead

   pure logical function seems_land(vector)
      real(wp), intent(in) :: vector(lanes)
      seems_land = .false.
      if (abs(vector(1)) <= largest_datum) return
      seems_land = .not. abs(vector(lanes)) <= largest_datum
   end function seems_land

   pure logical function is_all_land(x)
      real(wp), intent(in) :: x(shortest)
      integer(int64) :: signs
      integer :: i
      signs = -1
      !GCC$ unroll 1
      do i = 1, shortest
         signs = iand(signs, limit - transfer(abs(x(i)), limit))
      end do
      is_all_land = signs < 0
   end function is_all_land

   !> Fills x with NaN, and says whether all the input is missing.
   pure subroutine blank(n, input, x, is_land)
      integer, intent(in) :: n
      real(wp), intent(in) :: input(n)
      real(wp), intent(out) :: x(n)
      logical, intent(out) :: is_land
      integer(int64) :: signs
      integer :: i
      signs = -1
      do i = 1, n
         signs = iand(signs, limit - transfer(abs(input(i)), limit))
         x(i) = nan
      end do
      is_land = signs < 0
   end subroutine blank

   pure integer function count_present(n, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n)
      count_present = int(count(abs(x) <= largest_datum, kind=int64))
   end function count_present

   pure subroutine list_present(n, x, listed, m)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n)
      integer, intent(out) :: listed(n), m
      integer :: i, j
      m = 0
      do j = 0, n - 1, shortest
         if (j + shortest <= n) then
            if (is_all_land(x(j + 1:))) cycle
         end if
         do i = j + 1, min(j + shortest, n)
            listed(m + 1) = i
            m = m + merge(1, 0, iand(transfer(x(i), limit), huge(limit)) <= limit)
         end do
      end do
   end subroutine list_present

   pure subroutine gather(m, listed, whole, packed)
      integer, intent(in) :: m, listed(m)
      real(wp), intent(in), contiguous :: whole(:)
      real(wp), intent(out) :: packed(m)
      integer :: j
      !GCC$ novector
      do j = 1, m
         packed(j) = whole(listed(j))
      end do
   end subroutine gather

   pure subroutine scatter(m, listed, packed, whole)
      integer, intent(in) :: m, listed(m)
      real(wp), intent(in) :: packed(m)
      real(wp), intent(inout), contiguous :: whole(:)
      integer :: j
      do j = 1, m
         whole(listed(j)) = packed(j)
      end do
   end subroutine scatter

end module binding_land
