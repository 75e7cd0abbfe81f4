! The flat routines that f2py wraps. kinds.f2cmap gives it their kinds.

! Returns the address of a new plan_t, or 0 if a name is unknown. `equation`
! and `rule` may be blank. `heights` is the sign that makes a level height,
! and the rule's constants. `atlas` is 0, or from open_atlas.
! allow(procedure-not-in-module)
subroutine prepare(routine, equation, n_settings, settings, rule, heights, &
                   atlas, n_inputs, usual, n_results, n_blanked, address)
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_loc, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use binding_functions, only: function_number
   use binding_methods, only: method_number
   use binding_points, only: plan_t
   use binding_select, only: choose
   use binding_walks, only: walk_number
   implicit none
   !f2py intent(hide) n_settings, n_inputs
   character(len=*), intent(in) :: routine, equation, rule
   integer, intent(in) :: n_settings, n_inputs, n_results, n_blanked
   real(real64), intent(in) :: settings(n_settings), heights(4)
   integer(int64), intent(in) :: atlas
   real(real64), intent(in) :: usual(2, n_inputs)
   integer(int64), intent(out) :: address
   type(plan_t), pointer :: plan
   integer :: stat

   allocate (plan)
   stat = 0
   plan%routine = function_number(routine)
   if (equation /= "") then
      call choose(equation, settings, plan%eos, stat)
      plan%routine = max(method_number(routine), walk_number(routine))
   end if
   plan%n_inputs = n_inputs
   plan%n_results = n_results
   plan%n_blanked = n_blanked
   plan%usual(:, :n_inputs) = usual
   plan%rule = function_number(rule)
   plan%upward = heights(1)
   plan%rule_constants = heights(2:)
   if (atlas /= 0) call c_f_pointer(transfer(atlas, c_null_ptr), plan%atlas)
   address = transfer(c_loc(plan), address)
   if (stat == 0 .and. plan%routine > 0) return
   if (atlas /= 0 .and. routine == "") return
   deallocate (plan)
   address = 0
end subroutine prepare

! allow(procedure-not-in-module)
subroutine release(address)
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_points, only: plan_t
   implicit none
   integer(int64), intent(in) :: address
   type(plan_t), pointer :: plan
   call c_f_pointer(transfer(address, c_null_ptr), plan)
   deallocate (plan)
end subroutine release

! `ufunc` is the address of one of gsw's, which must outlive every plan.
! Returns 0 if there is no memory.
! allow(procedure-not-in-module)
subroutine open_atlas(ufunc, is_sampled, address)
   use, intrinsic :: iso_c_binding, only: c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_atlas, only: new_atlas
   use binding_cells, only: n_cells
   implicit none
   integer(int64), intent(in) :: ufunc
   logical, intent(in) :: is_sampled
   integer(int64), intent(out) :: address
   address = transfer(new_atlas(transfer(ufunc, c_null_ptr), &
      merge(n_cells, 0, is_sampled)), address)
end subroutine open_atlas

! loop.c calls this for each run of n points. The arguments are addresses:
! of a plan_t, a pass_t, and an operand_t for each input and result.
! allow(procedure-not-in-module)
subroutine points(plan_address, pass_address, n, operands)
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_points, only: plan_t, pass_t, run_points
   use binding_rows, only: operand_t
   implicit none
   integer(int64), intent(in) :: plan_address, pass_address, n, operands
   type(plan_t), pointer :: plan
   type(pass_t), pointer :: pass
   type(operand_t), pointer, contiguous :: listed(:)
   call c_f_pointer(transfer(plan_address, c_null_ptr), plan)
   call c_f_pointer(transfer(pass_address, c_null_ptr), pass)
   call c_f_pointer(transfer(operands, c_null_ptr), listed, &
      [plan%n_inputs + plan%n_results])
   call run_points(plan, pass, n, listed)
end subroutine points

! The last row of `extra` is not used: f2py refuses an empty array.
! allow(procedure-not-in-module)
subroutine columns(routine, equation, n_settings, settings, n_levels, &
                   n_extra, n, s, t, p, extra, x, p_mid, failed)
   use, intrinsic :: iso_fortran_env, only: real64
   use binding_fields, only: run_columns
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_settings, n_levels, n_extra, n
   character(len=*), intent(in) :: routine, equation
   integer, intent(in) :: n_settings, n_levels, n_extra, n
   real(real64), intent(in) :: settings(n_settings)
   real(real64), intent(in), dimension(n_levels, n) :: s, t, p
   real(real64), intent(in) :: extra(n_extra, n)
   real(real64), intent(inout), dimension(n_levels, n) :: x, p_mid
   integer, intent(out) :: failed(2)
   call run_columns(routine, equation, settings, s, t, p, &
      extra(:n_extra - 1, :), x, p_mid, failed)
end subroutine columns

! allow(procedure-not-in-module)
subroutine walks(plan_address, downward, n_levels, rank, extents, &
                 n_rows, n_operands, layout, start, finish, report)
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_null_ptr
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use binding_points, only: plan_t
   use binding_walks, only: run_walks
   implicit none
   !f2py threadsafe
   !f2py intent(hide) rank, n_rows, n_operands
   integer(int64), intent(in) :: plan_address, start, finish
   real(real64), intent(in) :: downward
   integer, intent(in) :: n_levels, rank, n_rows, n_operands
   integer(int64), intent(in) :: extents(rank), layout(n_rows, n_operands)
   integer(int64), intent(out) :: report(4)
   type(plan_t), pointer :: plan
   call c_f_pointer(transfer(plan_address, c_null_ptr), plan)
   call run_walks(plan, downward, n_levels, extents, layout, start, finish, &
      report)
end subroutine walks

! allow(procedure-not-in-module)
subroutine interpolate(n_levels, n_at, n, x, y, at, values, failed)
   use, intrinsic :: iso_fortran_env, only: real64
   use binding_fields, only: run_interpolation
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_levels, n_at, n
   integer, intent(in) :: n_levels, n_at, n
   real(real64), intent(in) :: x(n_levels, n), y(n_levels, n), at(n_at)
   real(real64), intent(inout) :: values(n_at, n)
   integer, intent(out) :: failed
   call run_interpolation(x, y, at, values, failed)
end subroutine interpolate

! s is Absolute Salinity if factor is 0, and else another tracer.
! allow(procedure-not-in-module)
subroutine interpolate_casts(n_levels, n_at, n, s, t, p, at, factor, s_at, t_at)
   use, intrinsic :: iso_fortran_env, only: real64
   use binding_fields, only: run_casts
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_levels, n_at, n
   integer, intent(in) :: n_levels, n_at, n
   real(real64), intent(in), dimension(n_levels, n) :: s, t, p
   real(real64), intent(in) :: at(n_at, n), factor
   real(real64), intent(inout), dimension(n_at, n) :: s_at, t_at
   call run_casts(s, t, p, at, factor, s_at, t_at)
end subroutine interpolate_casts

! allow(procedure-not-in-module)
subroutine tile(ni, nj, nk, temp, salt, z_r, z_w, hz, rmask, g, rho0, &
                n_linear, linear, start, rho, n_space, space)
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use binding_fields, only: run_tile
   implicit none
   !f2py threadsafe
   !f2py intent(hide) ni, nj, nk, n_linear, n_space
   integer, intent(in) :: ni, nj, nk, n_linear
   integer(int64), intent(in) :: start(7), n_space
   real(real64), intent(in), dimension(ni, nj, nk) :: temp, salt, z_r, hz
   real(real64), intent(in) :: z_w(ni, nj, nk + 1), rmask(ni, nj)
   real(real64), intent(in) :: g, rho0, linear(n_linear)
   real(real64), intent(inout) :: rho(ni, nj, nk), space(n_space)
   call run_tile(temp, salt, z_r, z_w, hz, rmask, g, rho0, linear, &
      start, rho, space)
end subroutine tile

! An equation's range and default parameters; n is -1 for an unknown name.
! allow(procedure-not-in-module)
subroutine describe(equation, box, parameters, n)
   use, intrinsic :: iso_fortran_env, only: real64
   use eosf_base, only: eos_t
   use eosf_catalogue, only: eos_select
   use eosf_kernels, only: traits_t
   implicit none
   character(len=*), intent(in) :: equation
   real(real64), intent(out) :: box(6), parameters(10)
   integer, intent(out) :: n
   class(eos_t), allocatable :: eos
   type(traits_t) :: traits
   call eos_select(equation, eos, n)
   if (n == 0) traits = eos%traits
   n = merge(traits%n_parameters, -1, n == 0)
   box = [traits%box%s, traits%box%t, traits%box%p]
   parameters = traits%parameters
end subroutine describe

! The roms table's values, and their powers of pressure.
! allow(procedure-not-in-module)
subroutine roms_table(values, powers)
   use, intrinsic :: iso_fortran_env, only: real64
   use eosf_roms_table, only: p_power, table => values
   implicit none
   real(real64), intent(out) :: values(41)
   integer, intent(out) :: powers(41)
   values = table
   powers = p_power
end subroutine roms_table
