!> Takes the walks of fortran/columns over NumPy's memory, in any layout.
module binding_walks
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32
   use binding_points, only: plan_t, to_pressure, max_inputs
   use binding_rows, only: row_t, operand_t, lanes, read_row, write_row, &
      is_uniform, is_usual
   use eosf_constants, only: wp, chunk, nan, largest_datum
   use eosf_energy_walk, only: energy_walk_t, add_layers, count_overturned
   use eosf_steric_walk, only: steric_walk_t, add_expansion
   use eosf_threshold_walk, only: threshold_walk_t, add_samples, reads_water
   use eosf_walks, only: walk_t
   implicit none
   private
   public :: walk_number, run_walks

   character(len=32), parameter :: names(*) = [character(len=32) :: &
      "mixed_layer_depth", "mixed_layer_depth_by_cooling", &
      "mixed_layer_depth_by_energy", "steric_height"]
   enum, bind(c)
      enumerator :: by_threshold = 1, by_cooling, by_energy, steric
   end enum
   !> The rows of `layout`. A width is negative if the bytes are swapped.
   !> From `steps` on, they are the bytes to the next column by dimension.
   enum, bind(c)
      enumerator :: address = 1, width, level_step, steps
   end enum
   !> The entries of `report`; see _arrays/walks.py.
   enum, bind(c)
      enumerator :: faulty_level = 1, faulty_result, unusual, overturned
   end enum

contains

   !> 0 for an unknown name.
   pure integer function walk_number(name)
      character(len=*), intent(in) :: name
      walk_number = findloc(names == name, .true., 1)
   end function walk_number

   !> Walks the columns from `start` (from 0) to before `finish`, of those in
   !> `extents`, whose first varies fastest. `layout` has a column for each
   !> input, then for each one's mask (at address 0 if it has none), and
   !> then for the result. `downward` is -1 if the levels are heights.
   subroutine run_walks( &
      plan, downward, n_levels, extents, layout, start, finish, report)
      type(plan_t), intent(in) :: plan
      real(wp), intent(in) :: downward
      integer, intent(in) :: n_levels
      integer(int64), intent(in) :: extents(:), layout(:, :), start, finish
      integer(int64), intent(out) :: report(overturned)
      class(walk_t), allocatable :: walk
      real(wp), target :: buffers(chunk, max_inputs), dbar(chunk)
      type(row_t) :: a(max_inputs)
      real(wp), pointer, contiguous :: p(:)
      integer(int64) :: first(size(layout, 2)), done, rest
      integer :: m, n, np, dim, last

      select case (plan%routine)
      case (by_energy)
         allocate (energy_walk_t :: walk)
      case (steric)
         allocate (steric_walk_t :: walk)
      case default
         allocate (threshold_walk_t :: walk)
      end select
      report = 0
      last = size(layout, 2)
      done = start
      do while (done < finish)
         m = int(min(int(chunk, int64), finish - done, &
            extents(1) - mod(done, extents(1))))
         n = lanes*((m - 1)/lanes + 1)
         first = layout(address, :)
         rest = done
         do dim = 1, size(extents)
            first = first + mod(rest, extents(dim))*layout(steps + dim - 1, :)
            rest = rest/extents(dim)
         end do
         call walk_row()
         if (walk%stat /= 0) then
            report(faulty_level) = walk%stat
            report(faulty_result) = &
               first(last) + (walk%column - 1)*layout(steps, last)
            return
         end if
         call write_row(operand_t(first(last), layout(steps, last), 8), &
            0_int64, m, walk%found)
         done = done + m
      end do

   contains

      subroutine walk_row()
         integer :: input
         logical :: has_water

         do input = merge(7, 4, plan%routine == steric), plan%n_inputs
            call fetch(input, 1)
         end do
         select type (walk)
         type is (threshold_walk_t)
            walk%rise(:n) = a(4)%v
            walk%reference(:n) = a(5)%v
            walk%is_cooling = plan%routine == by_cooling
            walk%downward = downward
            call walk%begin(n, n_levels)
            a(1)%v => buffers(:n, 1)
            a(2)%v => buffers(:n, 2)
            do while (walk%k > 0)
               has_water = reads_water(walk)
               if (has_water) call fetch_water(2)
               call fetch_level(has_water .and. plan%eos%traits%t68_per_t > 0)
               call add_samples(walk, plan%eos, np, a(1)%v, a(2)%v, a(3)%v, p)
               if (has_water) call screen(1, 3)
            end do
         type is (energy_walk_t)
            walk%energy(:n) = a(4)%v
            walk%g(:n) = a(5)%v
            call walk%begin(n, n_levels)
            do while (walk%k > 0)
               call fetch_water(2)
               call fetch_level(.false.)
               call add_layers(walk, plan%eos, np, a(1)%v, a(2)%v, a(3)%v)
               call screen(1, 3)
            end do
            report(overturned) = report(overturned) + count_overturned(walk, m)
         type is (steric_walk_t)
            walk%rho0(:n) = a(7)%v
            call walk%begin(n, n_levels)
            do while (walk%k > 0)
               call fetch_water(6)
               call fetch_level(.true.)
               call add_expansion(walk, plan%eos, np, a(1)%v, a(2)%v, p, &
                  a(4)%v, a(5)%v, a(6)%v)
               call screen(1, 6)
            end do
         class default
            return
         end select
      end subroutine walk_row

      !> Up to that input, but for the level.
      subroutine fetch_water(n_fields)
         integer, intent(in) :: n_fields
         integer :: input
         do input = 1, n_fields
            if (input /= 3) call fetch(input, walk%k)
         end do
      end subroutine fetch_water

      subroutine fetch_level(needs_pressure)
         logical, intent(in) :: needs_pressure
         call fetch(3, walk%k)
         np = merge(1, n, is_constant(3))
         p => a(3)%v
         if (.not. needs_pressure) return
         if (np > 1) np = merge(1, n, is_uniform(n, p))
         if (plan%rule == 0) return
         call to_pressure(plan, max(np, lanes), max(np, lanes), a(3)%v, dbar)
         p => dbar
      end subroutine fetch_level

      logical function is_constant(input)
         integer, intent(in) :: input
         is_constant = layout(steps, input) == 0 .and. &
            layout(address, plan%n_inputs + input) == 0
      end function is_constant

      subroutine fetch(input, k)
         integer, intent(in) :: input, k
         type(operand_t) :: values, mask
         associate (masks => plan%n_inputs + input)
            values = operand_t(first(input) + (k - 1)*layout(level_step, input), &
               layout(steps, input), layout(width, input))
            mask = operand_t(first(masks) + (k - 1)*layout(level_step, masks), &
               layout(steps, masks), 1)
         end associate
         if (input == 3 .and. values%width > 0 .and. is_constant(3)) then
            call read_row(values, 0_int64, 1, lanes, .false., buffers(:, 3), a(3))
         else if (values%width > 0) then
            call read_row(values, 0_int64, m, n, .false., buffers(:, input), a(input))
         else
            call read_swapped(values, m, buffers(:n, input))
            a(input)%v => buffers(:n, input)
         end if
         if (mask%address /= 0) then
            if (.not. associated(a(input)%v, buffers(:n, input))) then
               call copy(n, a(input)%v, buffers(:, input))
            end if
            a(input)%v => buffers(:n, input)
            call blank_masked(mask, m, buffers(:n, input))
         end if
      end subroutine fetch

      !> Looking afterwards finds the input in the cache.
      subroutine screen(first_input, last_input)
         integer, intent(in) :: first_input, last_input
         integer :: input, length
         do input = first_input, last_input
            length = merge(1, n, is_constant(input))
            if (is_usual(length, a(input)%v, plan%usual(:, input))) cycle
            if (.not. is_unusual(length, a(input)%v, plan%usual(:, input))) cycle
            report(unusual) = ibset(report(unusual), input - 1)
         end do
      end subroutine screen

   end subroutine run_walks

   pure subroutine copy(n, from, to)
      integer, intent(in) :: n
      real(wp), intent(in) :: from(n)
      real(wp), intent(out) :: to(n)
      to = from
   end subroutine copy

   !> m values, and then the last of them again.
   subroutine read_swapped(operand, m, row)
      type(operand_t), intent(in) :: operand
      integer, intent(in) :: m
      real(wp), intent(out), contiguous :: row(:)
      integer(int32), pointer, contiguous :: words(:)
      integer :: i

      do i = 1, m
         call c_f_pointer( &
            transfer(operand%address + (i - 1)*operand%step, c_null_ptr), words, [2])
         if (operand%width == -4) then
            row(i) = transfer(swapped(words(1)), 1.0_real32)
         else
            row(i) = transfer([swapped(words(2)), swapped(words(1))], 1.0_wp)
         end if
      end do
      row(m + 1:) = row(m)
   end subroutine read_swapped

   pure integer(int32) function swapped(word)
      integer(int32), intent(in) :: word
      integer(int32), parameter :: even = 16711935  ! bytes 0 and 2
      swapped = ior(iand(ishftc(word, 8), even), ishftc(iand(word, even), -8))
   end function swapped

   subroutine blank_masked(mask, m, row)
      type(operand_t), intent(in) :: mask
      integer, intent(in) :: m
      real(wp), intent(inout), contiguous :: row(:)
      integer(int8), pointer, contiguous :: bytes(:)
      integer :: i

      if (mask%step == 1) then
         call c_f_pointer(transfer(mask%address, c_null_ptr), bytes, [m])
         row(:m) = merge(nan, row(:m), bytes /= 0)
      else
         do i = 1, m
            call c_f_pointer( &
               transfer(mask%address + (i - 1)*mask%step, c_null_ptr), bytes, [1])
            if (bytes(1) /= 0) row(i) = nan
         end do
      end if
      row(m + 1:) = row(m)
   end subroutine blank_masked

   !> Is any value that is not missing outside the usual limits?
   pure logical function is_unusual(n, x, usual)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n), usual(2)
      real(wp) :: middle, reach, off
      integer(int64) :: bits
      integer :: i

      middle = (usual(1) + usual(2))/2
      reach = (usual(2) - usual(1))/2
      bits = 0
      !GCC$ unroll 4
      do i = 1, n
         off = abs(x(i) - middle)
         bits = ior(bits, transfer( &
            merge(off, 0.0_wp, off > reach .and. off <= largest_datum), bits))
      end do
      is_unusual = bits /= 0
   end function is_unusual

end module binding_walks
