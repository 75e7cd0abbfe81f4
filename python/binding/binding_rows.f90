!> Moves a chunk of points between NumPy's memory and rows of doubles.
module binding_rows
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_intptr_t, &
      c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int8, int64, real32
   use eosf_constants, only: wp, largest_datum, nan
   implicit none
   private
   public :: read_row, open_row, write_row, screen, is_uniform, is_usual

   !> Kernels only ever see whole vectors of this many points, so no point
   !> meets a scalar remainder loop that might round differently.
   integer, parameter, public :: lanes = 8
   !> Magnitudes order as their bit patterns do, with NaN above them all.
   integer(int64), parameter, public :: limit = transfer(largest_datum, 1_int64)

   type, public :: row_t
      real(wp), pointer, contiguous :: v(:)
   end type row_t

   !> Bytes from one value to the next, and of each: a double, a single or
   !> a boolean.
   type, bind(c), public :: operand_t
      integer(c_intptr_t) :: address, step, width
   end type operand_t

contains

   !> Points `row` at m values from offset i, padded to n. A constant that
   !> `was_read` is still in the buffer: no later chunk is longer.
   subroutine read_row(operand, i, m, n, was_read, buffer, row)
      type(operand_t), intent(in) :: operand
      integer(int64), intent(in) :: i
      integer, intent(in) :: m, n
      logical, intent(in) :: was_read
      real(wp), intent(inout), target :: buffer(n)
      type(row_t), intent(out) :: row
      real(wp), pointer, contiguous :: doubles(:)
      real(real32), pointer, contiguous :: singles(:)
      integer(int64) :: first, last, step

      call open_row(operand, i, m, n, buffer, row)
      if (.not. associated(row%v, buffer)) return
      if (operand%step == 0 .and. was_read) return
      call span(operand, i, m, doubles, singles, first, last, step)
      if (step == 0 .and. operand%width == 8) then
         buffer = doubles(1)
      else if (step == 0) then
         buffer = singles(1)
      else if (operand%width == 8) then
         buffer(:m) = doubles(first:last:step)
      else if (step == 1) then
         call widen(m, singles, buffer)
      else
         buffer(:m) = singles(first:last:step)
      end if
      buffer(m + 1:) = buffer(m)
   end subroutine read_row

   !> Points `row` at the operand itself if that is a row, else at `buffer`.
   subroutine open_row(operand, i, m, n, buffer, row)
      type(operand_t), intent(in) :: operand
      integer(int64), intent(in) :: i
      integer, intent(in) :: m, n
      real(wp), intent(inout), target :: buffer(n)
      type(row_t), intent(out) :: row
      row%v => buffer
      if (m == n .and. operand%step == 8 .and. operand%width == 8) then
         call c_f_pointer( &
            transfer(operand%address + 8*i, c_null_ptr), row%v, [n])
      end if
   end subroutine open_row

   subroutine write_row(operand, i, m, values)
      type(operand_t), intent(in) :: operand
      integer(int64), intent(in) :: i
      integer, intent(in) :: m
      real(wp), intent(in) :: values(m)
      real(wp), pointer, contiguous :: doubles(:)
      real(real32), pointer, contiguous :: singles(:)
      integer(int8), pointer, contiguous :: booleans(:)
      integer(int64) :: first, last, step

      call span(operand, i, m, doubles, singles, first, last, step, booleans)
      step = merge(1_int64, step, step == 0)
      select case (operand%width)
      case (8)
         doubles(first:last:step) = values(:(last - first)/step + 1)
      case (4)
         singles(first:last:step) = &
            real(values(:(last - first)/step + 1), real32)
      case default
         booleans(first:last:step) = &
            merge(1_int8, 0_int8, values(:(last - first)/step + 1) > 0)
      end select
   end subroutine write_row

   !> The memory of m values from offset i, and the section that holds them.
   subroutine span(operand, i, m, doubles, singles, first, last, step, booleans)
      type(operand_t), intent(in) :: operand
      integer(int64), intent(in) :: i
      integer, intent(in) :: m
      real(wp), pointer, contiguous, intent(out) :: doubles(:)
      real(real32), pointer, contiguous, intent(out) :: singles(:)
      integer(int64), intent(out) :: first, last, step
      integer(int8), pointer, contiguous, intent(out), optional :: booleans(:)
      integer(c_intptr_t) :: lowest

      step = shifta(operand%step, trailz(operand%width))
      first = 1 - min(step, 0_int64)*(m - 1)
      last = first + step*(m - 1)
      lowest = operand%address + operand%step*i - (first - 1)*operand%width
      call c_f_pointer(transfer(lowest, c_null_ptr), doubles, [first + last])
      call c_f_pointer(transfer(lowest, c_null_ptr), singles, [first + last])
      if (.not. present(booleans)) return
      call c_f_pointer(transfer(lowest, c_null_ptr), booleans, [first + last])
   end subroutine span

   !> Makes x NaN where the input is NaN or a fill value, and says whether
   !> any input is, and whether any other lies outside `usual`.
   pure subroutine screen(n, input, usual, x, is_missing, is_unusual)
      integer, intent(in) :: n
      real(wp), intent(in) :: input(n), usual(2)
      real(wp), intent(inout) :: x(n)
      logical, intent(inout) :: is_missing, is_unusual
      integer(int64), parameter :: blank = transfer(nan, limit)
      integer(int64) :: missing, signs, mask
      real(wp) :: low, high
      integer :: i

      low = usual(1)
      high = usual(2)
      missing = 0
      signs = 0
      do i = 1, n
         mask = shifta(limit - transfer(abs(input(i)), limit), 63)
         missing = ior(missing, mask)
         signs = ior(signs, iand(not(mask), ior( &
            transfer(input(i) - low, limit), transfer(high - input(i), limit))))
         x(i) = transfer( &
            ior(iand(transfer(x(i), limit), not(mask)), iand(blank, mask)), low)
      end do
      is_missing = is_missing .or. missing /= 0
      is_unusual = is_unusual .or. signs < 0
   end subroutine screen

   pure logical function is_uniform(n, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n)
      integer(int64) :: first, differences
      integer :: i
      first = transfer(x(1), first)
      is_uniform = transfer(x(2), first) == first
      if (.not. is_uniform) return
      differences = 0
      do i = 1, n
         differences = ior(differences, ieor(transfer(x(i), first), first))
      end do
      is_uniform = differences == 0
   end function is_uniform

   !> False if any value is NaN, or at or beyond a limit. The range is
   !> scaled to just over -2 to 2, within which an exponent's top bit is 0.
   pure logical function is_usual(n, x, usual)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n), usual(2)
      integer(int64) :: bits
      real(wp) :: scale, shift
      integer :: i
      scale = 4.000001_wp/(usual(2) - usual(1))
      shift = -scale*(usual(1) + usual(2))/2
      bits = 0
      !GCC$ unroll 4
      do i = 1, n
         bits = ior(bits, transfer(scale*x(i) + shift, bits))
      end do
      is_usual = .not. btest(bits, 62)
   end function is_usual

   pure subroutine widen(n, singles, doubles)
      integer, intent(in) :: n
      real(real32), intent(in) :: singles(n)
      real(wp), intent(out) :: doubles(n)
      doubles = singles
   end subroutine widen

end module binding_rows
