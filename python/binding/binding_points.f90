!> Runs a pointwise routine over NumPy's memory, a chunk at a time.
module binding_points
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_atlas, only: atlas_t, look_up
   use binding_functions, only: call_function
   use binding_methods, only: call_method
   use binding_parallels, only: sweep_t
   use binding_rows, only: row_t, operand_t, lanes, read_row, open_row, &
      write_row, screen, is_uniform, is_usual, run_of, blank_land
   use eosf_base, only: eos_t
   use eosf_constants, only: wp
   implicit none
   private
   public :: run_points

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

contains

   !> Sets bit k - 1 of `unusual` if input k has a value outside its limits.
   subroutine run_points(plan, sweep, count, operands, unusual)
      type(plan_t), intent(in) :: plan
      type(sweep_t), intent(inout) :: sweep
      integer(int64), intent(in) :: count
      type(operand_t), intent(in) :: operands(:)
      integer, intent(inout) :: unusual
      real(wp), target :: buffers(longest, max_inputs + max_results)
      type(row_t) :: rows(max_inputs + max_results)
      integer(int64) :: i
      integer :: k, m, n, first, last
      logical :: has_land

      first = plan%n_inputs + 1
      last = plan%n_inputs + plan%n_results
      has_land = .false.
      i = 0
      do while (i < count)
         m = int(min(count - i, int(longest, int64)))
         if (m > lanes) m = m - mod(m, lanes)
         n = max(m, lanes)
         do k = 1, plan%n_inputs
            call read_row(operands(k), i, m, n, buffers(:, k), rows(k))
         end do
         do k = first, last
            call open_row(operands(k), i, m, n, buffers(:, k), rows(k))
         end do
         call skip_land(plan, sweep, n, operands, rows(:last), unusual, has_land)
         do k = first, last
            if (.not. associated(rows(k)%v, buffers(:n, k))) cycle
            call write_row(operands(k), i, m, buffers(:, k))
         end do
         i = i + m
      end do
   end subroutine run_points

   !> Runs the stretches where the first input is not all missing. Looking
   !> first means waiting for memory, so it is done only after a chunk that
   !> `has_land`.
   subroutine skip_land(plan, sweep, n, operands, rows, unusual, has_land)
      type(plan_t), intent(in) :: plan
      type(sweep_t), intent(inout) :: sweep
      integer, intent(in) :: n
      type(operand_t), intent(in) :: operands(:)
      type(row_t), intent(in) :: rows(:)
      integer, intent(inout) :: unusual
      logical, intent(inout) :: has_land
      logical :: looks, is_land
      type(row_t) :: part(max_inputs + max_results)
      integer :: i, k, m

      looks = has_land .and. plan%n_blanked == plan%n_results
      has_land = .false.
      i = 0
      do while (i < n)
         m = n
         if (looks) then
            m = run_of(.true., n - i, rows(1)%v(i + 1:))
            has_land = has_land .or. m > 0
            is_land = .true.
            do k = plan%n_inputs + 1, size(rows)
               call blank_land(m, rows(1)%v(i + 1:), rows(k)%v(i + 1:), is_land)
            end do
            ! A stretch with a pond in it is computed after all.
            if (is_land) then
               i = i + m
               if (i == n) exit
               m = 0
            end if
            m = m + run_of(.false., n - i - m, rows(1)%v(i + m + 1:))
         end if
         do k = 1, size(rows)
            part(k)%v => rows(k)%v(i + 1:i + m)
         end do
         call run_chunk(plan, sweep, m, operands, part(:plan%n_inputs), &
            part(plan%n_inputs + 1:size(rows)), unusual, has_land)
         i = i + m
      end do
   end subroutine skip_land

   subroutine run_chunk(plan, sweep, n, operands, a, x, unusual, has_land)
      type(plan_t), intent(in) :: plan
      type(sweep_t), intent(inout) :: sweep
      integer, intent(in) :: n
      type(operand_t), intent(in) :: operands(:)
      type(row_t), intent(in) :: a(:), x(:)
      integer, intent(inout) :: unusual
      logical, intent(inout) :: has_land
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
         call look_up(plan%atlas, sweep, n, &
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
         if (is_unusual) unusual = ibset(unusual, k - 1)
         has_land = has_land .or. is_missing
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
