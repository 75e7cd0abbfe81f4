!> Interpolates the atlas along the rows of a field, where pressure and
!> latitude are constant. Values are NaN where that gives no answer.
module binding_parallels
   use, intrinsic :: iso_c_binding, only: c_double, c_f_pointer, &
      c_int32_t, c_intptr_t, c_loc, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_cells, only: locate_row, locate_columns, along_band, &
      along_parallel, n_cells
   use eosf_constants, only: wp, nan
   implicit none
   private
   public :: by_rows, by_sweep, is_swept

   !> Sweep in loop.c: one thread's pass over a field that has an axis of
   !> longitude. That is located once, and the rows that cross the same
   !> cells at the same pressure share the work of finding them.
   type, bind(c), public :: sweep_t
      integer(c_intptr_t) :: lon, length  ! the axis; 0 if there is none
      integer(c_intptr_t) :: memory       ! of four reals a longitude
      !> What the memory is for. kept counts the atlas's cells, plus 1.
      real(c_double) :: z
      integer(c_int32_t) :: first, kept
   end type sweep_t

   !> Fewer points of one pressure and latitude are taken one by one.
   integer, parameter :: shortest_row = 24

contains

   !> Do these longitudes lie in the sweep's axis itself?
   logical function is_swept(sweep, n, lon)
      type(sweep_t), intent(in) :: sweep
      integer, intent(in) :: n
      real(wp), intent(in), target :: lon(n)
      is_swept = place(sweep, lon) >= 1 &
         .and. place(sweep, lon) + n - 1 <= sweep%length
   end function is_swept

   integer(int64) function place(sweep, lon)
      type(sweep_t), intent(in) :: sweep
      real(wp), intent(in), target :: lon(1)
      place = shifta(transfer(c_loc(lon), sweep%lon) - sweep%lon, 3) + 1
   end function place

   subroutine by_sweep(sweep, slots, terms, kept, n, p, lon, lat, values)
      type(sweep_t), intent(inout) :: sweep
      integer, intent(in) :: slots(0:n_cells - 1), kept, n
      real(wp), intent(in) :: terms(8, 0:n_cells + 1), p, lat
      real(wp), intent(in), target :: lon(n)
      real(wp), intent(out) :: values(n)
      real(wp), pointer, contiguous :: axis(:), memory(:, :)
      integer, pointer, contiguous :: column(:)
      real(wp) :: y, z
      integer :: first, length

      call locate_row(p, lat, first, y, z)
      if (first < 0) then
         values = nan
         return
      end if
      length = int(sweep%length)
      call c_f_pointer(transfer(sweep%memory, c_null_ptr), memory, [length, 4])
      if (kept + 1 /= sweep%kept .or. first /= sweep%first &
          .or. abs(z - sweep%z) > 0) then
         call c_f_pointer(transfer(sweep%lon, c_null_ptr), axis, [length])
         call c_f_pointer(c_loc(memory(1, 4)), column, [length])
         if (sweep%kept == 0) then
            call locate_columns(length, axis, column, memory(:, 3))
         end if
         call along_band(slots, terms, first, z, length, column, &
            memory(:, 3), memory(:, 1), memory(:, 2))
         sweep%z = z
         sweep%first = first
         sweep%kept = kept + 1
      end if
      call along_parallel(n, memory(place(sweep, lon):, 1), &
         memory(place(sweep, lon):, 2), y, values)
   end subroutine by_sweep

   !> Finds the rows in any points, such as those of a meshgrid.
   pure subroutine by_rows(slots, terms, n, p, lon, lat, values)
      integer, intent(in) :: slots(0:n_cells - 1), n
      real(wp), intent(in) :: terms(8, 0:n_cells + 1)
      real(wp), intent(in), dimension(n) :: p, lon, lat
      real(wp), intent(out) :: values(n)
      real(wp) :: x(n), southern(n), rise(n), y, z
      integer :: column(n), first, i, m

      i = 1
      do while (i <= n)
         m = row_length(n + 1 - i, p(i:), lat(i:))
         first = -1
         if (m > 0) call locate_row(p(i), lat(i), first, y, z)
         if (first < 0) then
            m = min(max(m, shortest_row), n + 1 - i)
            values(i:i + m - 1) = nan
         else
            call locate_columns(m, lon(i:), column, x)
            call along_band( &
               slots, terms, first, z, m, column, x, southern, rise)
            call along_parallel(m, southern, rise, y, values(i:))
         end if
         i = i + m
      end do
   end subroutine by_rows

   !> How many points from the first are like it, or 0 if too few. The end
   !> is found by halving, and then the points between are checked.
   pure integer function row_length(n, p, lat) result(low)
      integer, intent(in) :: n
      real(wp), intent(in) :: p(n), lat(n)
      integer(int64) :: differences
      integer :: high, i

      low = 0
      if (n < shortest_row) return
      if (difference(shortest_row) /= 0) return
      low = merge(n, shortest_row, difference(n) == 0)
      high = n
      do while (high - low > 1)
         i = (low + high)/2
         high = merge(high, i, difference(i) == 0)
         low = merge(i, low, difference(i) == 0)
      end do
      differences = 0
      do i = 1, low
         differences = ior(differences, difference(i))
      end do
      if (differences /= 0) low = 0

   contains

      pure integer(int64) function difference(k)
         integer, intent(in) :: k
         difference = ior( &
            ieor(transfer(p(k), 1_int64), transfer(p(1), 1_int64)), &
            ieor(transfer(lat(k), 1_int64), transfer(lat(1), 1_int64)))
      end function difference

   end function row_length

end module binding_parallels
