!> Runs a pointwise routine over NumPy's memory, a chunk at a time.
module binding_points
   use, intrinsic :: iso_c_binding, only: c_bool, c_int32_t
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_atlas, only: atlas_t, look_up
   use binding_functions, only: call_function
   use binding_land, only: skip_land, water_ahead, count_present, &
      list_present, gather, scatter
   use binding_methods, only: call_method
   use binding_parallels, only: sweep_t
   use binding_rows, only: row_t, operand_t, lanes, read_row, open_row, &
      write_row, screen, is_uniform, is_usual
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, nan
   implicit none
   private
   public :: run_points, to_pressure

   integer, parameter, public :: max_inputs = 8, max_results = 6
   integer, parameter :: longest = 512  ! points: their rows fit the L1 cache

   !> All that a Python routine looks up, looked up once.
   type, public :: plan_t
      class(eos_t), allocatable :: eos  ! if `routine` is a method
      integer :: routine, n_inputs, n_results
      real(wp) :: usual(2, max_inputs)
      !> How many results are NaN wherever an input is missing.
      integer :: n_blanked
      !> A function that makes the third input pressure, or 0; the sign
      !> that makes that input height; and the function's other inputs.
      integer :: rule
      real(wp) :: upward, rule_constants(3)
      !> If there is one, the last inputs are p, lon and lat, and the routine
      !> takes its value for p. Without a routine, that value is the result.
      type(atlas_t), pointer :: atlas => null()
   end type plan_t

   !> What one thread carries from run to run of a call: Pass in loop.c.
   type, bind(c), public :: pass_t
      type(sweep_t) :: sweep
      integer(c_int32_t) :: rest  ! see look_up
      !> Bit k - 1 is set if input k has a value outside its limits.
      integer(c_int32_t) :: unusual
      !> Looking for land means waiting for memory, so it is done only after
      !> a chunk that had some.
      logical(c_bool) :: has_land
   end type pass_t

contains

   subroutine run_points(plan, pass, count, operands)
      type(plan_t), intent(in) :: plan
      type(pass_t), intent(inout) :: pass
      integer(int64), intent(in) :: count
      type(operand_t), intent(in) :: operands(:)
      real(wp), target :: buffers(longest, max_inputs + max_results)
      type(row_t) :: rows(max_inputs + max_results)
      integer(int64) :: i
      integer :: k, m, n, first, last, start
      logical :: looks, has_constants

      first = plan%n_inputs + 1
      last = plan%n_inputs + plan%n_results
      has_constants = .false.
      i = 0
      do while (i < count)
         m = int(min(count - i, int(longest, int64)))
         if (m > lanes) m = m - mod(m, lanes)
         n = max(m, lanes)
         call read_row(operands(1), i, m, n, i > 0, buffers(:, 1), rows(1))
         do k = first, last
            call open_row(operands(k), i, m, n, buffers(:, k), rows(k))
         end do
         looks = pass%has_land .and. plan%n_blanked == plan%n_results
         start = 0
         if (looks) call skip_land(n, rows(1)%v, rows(first:last), start)
         pass%has_land = start > 0
         if (start < n) then
            do k = 2, plan%n_inputs
               call read_row(operands(k), i, m, n, has_constants, &
                  buffers(:, k), rows(k))
            end do
            has_constants = .true.
            call run_water(plan, pass, looks, start, n, operands, rows(:last))
         end if
         do k = first, last
            if (.not. associated(rows(k)%v, buffers(:n, k))) cycle
            call write_row(operands(k), i, m, buffers(:, k))
         end do
         i = i + m
      end do
   end subroutine run_points

   !> Runs the points after `start`. If it `looks`, it leaves out land,
   !> which is where the first input is missing.
   subroutine run_water(plan, pass, looks, start, n, operands, rows)
      type(plan_t), intent(in) :: plan
      type(pass_t), intent(inout) :: pass
      logical, intent(in) :: looks
      integer, intent(in) :: start, n
      type(operand_t), intent(in) :: operands(:)
      type(row_t), intent(in) :: rows(:)
      type(row_t) :: part(max_inputs + max_results)
      integer :: i, k, m, last
      logical :: packs

      last = plan%n_inputs
      packs = looks .and. associated(plan%atlas)
      if (packs .and. pass%sweep%length > 0) then
         ! A sweep's rows are worth keeping whole, unless they are nearly dry.
         packs = 8*count_present(n - start, rows(1)%v(start + 1:)) < n - start
      end if
      if (packs) then
         call run_packed(plan, pass, start, n, operands, rows)
         return
      end if
      i = start
      do while (i < n)
         m = n - i
         if (looks) m = water_ahead(n - i, rows(1)%v(i + 1:))
         do k = 1, size(rows)
            part(k)%v => rows(k)%v(i + 1:i + m)
         end do
         call run_chunk(plan, pass, m, operands, part(:last), &
            part(last + 1:size(rows)))
         i = i + m
         if (i == n) exit
         pass%has_land = .true.
         call skip_land(n, rows(1)%v, rows(last + 1:), i)
      end do
   end subroutine run_water

   !> Gathers the water's points first, for a routine with one result. That
   !> pays where a point may cost a question to gsw's atlas.
   subroutine run_packed(plan, pass, start, n, operands, rows)
      type(plan_t), intent(in) :: plan
      type(pass_t), intent(inout) :: pass
      integer, intent(in) :: start, n
      type(operand_t), intent(in) :: operands(:)
      type(row_t), intent(in) :: rows(:)
      real(wp), target :: packed(longest, max_inputs + 1)
      type(row_t) :: part(max_inputs + 1)
      integer :: wet(longest), k, m, whole, last

      last = size(rows)
      call list_present(n - start, rows(1)%v(start + 1:), wet, m)
      rows(last)%v(start + 1:) = nan
      if (m < n) pass%has_land = .true.
      if (m == 0) return
      whole = lanes*((m - 1)/lanes + 1)
      do k = 1, last
         part(k)%v => packed(:whole, k)
         if (k == last) exit
         call gather(m, wet, rows(k)%v(start + 1:), packed(:, k))
         packed(m + 1:whole, k) = packed(m, k)
      end do
      ! Padding is land, so that gsw is not asked about it.
      packed(m + 1:whole, 1) = nan
      call run_chunk(plan, pass, whole, operands, part(:last - 1), part(last:last))
      call scatter(m, wet, packed(:, last), rows(last)%v(start + 1:))
   end subroutine run_packed

   subroutine run_chunk(plan, pass, n, operands, a, x)
      type(plan_t), intent(in) :: plan
      type(pass_t), intent(inout) :: pass
      integer, intent(in) :: n
      type(operand_t), intent(in) :: operands(:)
      type(row_t), intent(in) :: a(:), x(:)
      real(wp), target :: stand_in(longest)  ! for pressure, or for height
      type(row_t) :: given(max_inputs)
      logical :: is_missing, is_unusual
      integer :: k, np

      np = n
      if (allocated(plan%eos)) then
         if (is_uniform(merge(2, n, operands(3)%step == 0), a(3)%v)) np = 1
      end if
      if (associated(plan%atlas)) then
         k = size(a) - 2
         call look_up(plan%atlas, pass%sweep, pass%rest, n, &
            operands(k)%step == 0 .and. operands(k + 2)%step == 0, &
            a(1)%v, a(k)%v, a(k + 1)%v, a(k + 2)%v, stand_in)
         given(:size(a)) = a
         given(k)%v => stand_in(:n)
         call call_function(plan%routine, n, given, x(1)%v, x(2:))
         if (plan%routine == 0) x(1)%v = stand_in(:n)
      else if (.not. allocated(plan%eos)) then
         call call_function(plan%routine, n, a, x(1)%v, x(2:))
      else if (plan%rule == 0) then
         call call_method(plan%eos, plan%routine, n, np, a, x)
      else
         given(:size(a)) = a
         given(3)%v => stand_in(:n)
         call to_pressure(plan, n, max(np, lanes), a(3)%v, stand_in)
         call call_method( &
            plan%eos, plan%routine, n, np, given(:size(a)), x)
      end if

      ! Looking afterwards finds the input in the cache.
      do k = 1, size(a)
         if (is_usual(merge(1, n, operands(k)%step == 0), a(k)%v, &
            plan%usual(:, k))) cycle
         is_missing = .false.
         is_unusual = .false.
         call screen(n, a(k)%v, plan%usual(:, k), x(1)%v, is_missing, is_unusual)
         if (is_unusual) pass%unusual = ibset(pass%unusual, k - 1)
         if (is_missing) pass%has_land = .true.
         if (is_missing) call blank_others(n, a(k)%v, x(2:plan%n_blanked))
      end do
   end subroutine run_chunk

   subroutine blank_others(n, input, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: input(n)
      type(row_t), intent(in) :: x(:)
      logical :: ignored(2)
      integer :: k
      ignored = .false.
      do k = 1, size(x)
         call screen(n, input, [0.0_wp, 0.0_wp], x(k)%v, ignored(1), ignored(2))
      end do
   end subroutine blank_others

   !> Converts m heights; any others equal the first.
   subroutine to_pressure(plan, n, m, level, p)
      type(plan_t), intent(in) :: plan
      integer, intent(in) :: n, m
      real(wp), intent(in) :: level(n)
      real(wp), intent(out) :: p(n)
      real(wp), target :: inputs(longest, 4)
      type(row_t) :: a(4)
      integer :: k

      inputs(:m, 1) = plan%upward*level(:m)
      do k = 1, 4
         if (k > 1) inputs(:m, k) = plan%rule_constants(max(k - 1, 1))
         a(k)%v => inputs(:m, k)
      end do
      call call_function(plan%rule, m, a, p, a(:0))
      p(m + 1:) = p(1)
   end subroutine to_pressure

end module binding_points
