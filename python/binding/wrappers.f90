! The flat routines that f2py wraps. kinds.f2cmap gives it their kinds.

! Inputs come as bytes: doubles, singles or one double, as `steps` says.
! allow(procedure-not-in-module)
subroutine points(task, equation, n_settings, settings, n_in, steps, &
                  na, a, nb, b, nc, c, nd, d, n_out, n, &
                  x1, x2, x3, x4, x5)
   use, intrinsic :: iso_c_binding, only: c_loc
   use, intrinsic :: iso_fortran_env, only: int8, int64, real64
   use binding_points, only: run_points
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_settings, n_in, na, nb, nc, nd, n
   character(len=*), intent(in) :: task, equation
   integer, intent(in) :: n_settings, n_in, steps(n_in), n_out
   integer(int64), intent(in) :: na, nb, nc, nd, n
   real(real64), intent(in) :: settings(n_settings)
   integer(int8), intent(in), target :: a(na), b(nb), c(nc), d(nd)
   real(real64), intent(inout) :: x1(n), x2(n), x3(n), x4(n), x5(n)
   call run_points(task, equation, settings, &
      [c_loc(a), c_loc(b), c_loc(c), c_loc(d)], steps, &
      n_out, n, x1, x2, x3, x4, x5)
end subroutine points

! allow(procedure-not-in-module)
subroutine point(task, equation, n_settings, settings, n_out, s, t, p, &
                 x1, x2, x3, x4, x5)
   use, intrinsic :: iso_c_binding, only: c_loc
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use binding_points, only: run_points
   implicit none
   !f2py intent(hide) n_settings
   character(len=*), intent(in) :: task, equation
   integer, intent(in) :: n_settings, n_out
   real(real64), intent(in) :: settings(n_settings)
   real(real64), intent(in), target :: s, t, p
   real(real64), intent(out) :: x1, x2, x3, x4, x5
   real(real64) :: x(5)
   x = 0
   call run_points(task, equation, settings, &
      [c_loc(s), c_loc(t), c_loc(p)], [0, 0, 0], &
      n_out, 1_int64, x(1), x(2), x(3), x(4), x(5))
   x1 = x(1)
   x2 = x(2)
   x3 = x(3)
   x4 = x(4)
   x5 = x(5)
end subroutine point

! A short array in one call, unless it is `unusual`: beyond `limits`, which
! are the greatest temperature and the least and greatest pressures.
! allow(procedure-not-in-module)
subroutine profile(task, equation, n_settings, settings, limits, &
                   n_out, n, s, t, p, x, unusual)
   use, intrinsic :: iso_c_binding, only: c_loc
   use, intrinsic :: iso_fortran_env, only: int64, real64
   use binding_points, only: run_points
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_settings, n
   character(len=*), intent(in) :: task, equation
   integer, intent(in) :: n_settings, n_out
   integer(int64), intent(in) :: n
   real(real64), intent(in) :: settings(n_settings), limits(3)
   real(real64), intent(in), target :: s(n), t(n), p(n)
   real(real64), intent(out) :: x(n, n_out)
   integer, intent(out) :: unusual
   unusual = count(t > limits(1)) + count(p < limits(2)) &
      + count(p > limits(3))
   if (unusual > 0) return
   call run_points(task, equation, settings, &
      [c_loc(s), c_loc(t), c_loc(p)], [8, 8, 8], n_out, n, &
      x(:, 1), x(:, min(2, n_out)), x(:, min(3, n_out)), &
      x(:, min(4, n_out)), x(:, n_out))
end subroutine profile

! allow(procedure-not-in-module)
subroutine columns(task, equation, n_settings, settings, n_levels, &
                   n_extra, n_out, n, s, t, p, extra, x, p_mid, failed)
   use, intrinsic :: iso_fortran_env, only: real64
   use binding_fields, only: run_columns
   implicit none
   !f2py threadsafe
   !f2py intent(hide) n_settings, n_levels, n_extra, n_out, n
   character(len=*), intent(in) :: task, equation
   integer, intent(in) :: n_settings, n_levels, n_extra, n_out, n
   real(real64), intent(in) :: settings(n_settings)
   real(real64), intent(in), dimension(n_levels, n) :: s, t, p
   real(real64), intent(in) :: extra(n_extra, n)
   real(real64), intent(inout) :: x(n_out, n), p_mid(n_out, n)
   integer, intent(out) :: failed(2)
   call run_columns( &
      task, equation, settings, s, t, p, extra, x, p_mid, failed)
end subroutine columns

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
   real(real64), intent(out) :: box(6), parameters(8)
   integer, intent(out) :: n
   class(eos_t), allocatable :: eos
   type(traits_t) :: traits
   call eos_select(equation, eos, n)
   if (n == 0) traits = eos%traits()
   n = merge(traits%n_parameters, -1, n == 0)
   box = [traits%box%s, traits%box%t, traits%box%p]
   parameters = traits%parameters
end subroutine describe

! The roms table's values, and their powers of pressure.
! allow(procedure-not-in-module)
subroutine roms_table(values, powers)
   use, intrinsic :: iso_fortran_env, only: real64
   use eosf_roms, only: table
   implicit none
   real(real64), intent(out) :: values(41)
   integer, intent(out) :: powers(41)
   values = table%value
   powers = table%p
end subroutine roms_table

! allow(procedure-not-in-module)
subroutine ipts68_factor(t68)
   use, intrinsic :: iso_fortran_env, only: real64
   use eosf_eos80, only: t68_per_t90
   implicit none
   real(real64), intent(out) :: t68
   t68 = t68_per_t90
end subroutine ipts68_factor

! allow(procedure-not-in-module)
subroutine cpu_level(level)
   use binding_cpu, only: eosf_cpu_level
   implicit none
   integer, intent(out) :: level
   level = eosf_cpu_level()
end subroutine cpu_level
