!> Runs the column routines over many columns, and the ROMS tile routines.
module binding_fields
   use, intrinsic :: iso_fortran_env, only: int64
   use binding_select, only: choose
   use eosf_base, only: eos_t
   use eosf_cast_interp, only: sa_ct_interp, tracer_ct_interp
   use eosf_constants, only: wp
   use eosf_dynamic_height, only: eos_geo_strf_dyn_height
   use eosf_pchip, only: pchip_at
   use eosf_roms_tile, only: roms_rho_eos_tile
   use eosf_streamfunctions, only: eos_geo_strf_dyn_height_pc, &
      eos_geo_strf_isopycnal_pc
   use eosf_tile, only: roms_linear_rho_eos_tile
   implicit none
   private
   public :: run_columns, run_interpolation, run_casts, run_tile

contains

   !> extra holds a column's other arguments. failed is the column and level
   !> of the first error, or zeros.
   subroutine run_columns( &
      routine, equation, settings, s, t, p, extra, x, p_mid, failed)
      character(len=*), intent(in) :: routine, equation
      real(wp), intent(in) :: settings(:)
      real(wp), intent(in), dimension(:, :) :: s, t, p, extra
      real(wp), intent(inout), dimension(:, :) :: x, p_mid
      integer, intent(out) :: failed(2)
      class(eos_t), allocatable :: eos
      integer :: c, stat

      call choose(equation, settings, eos, stat)
      do c = 1, size(s, 2)
         select case (routine)
         case ("geo_strf_dyn_height_pc")
            call eos_geo_strf_dyn_height_pc(eos, s(:, c), t(:, c), &
               p(:, c), x(:, c), p_mid(:, c), stat)
         case ("geo_strf_dyn_height")
            call eos_geo_strf_dyn_height(eos, s(:, c), t(:, c), &
               p(:, c), extra(1, c), x(:, c), stat)
         case ("dyn_height_as_gsw")
            call eos_geo_strf_dyn_height(eos, s(:, c), t(:, c), p(:, c), &
               extra(1, c), x(:, c), stat, nint(extra(2, c)), extra(3, c))
         case default
            call eos_geo_strf_isopycnal_pc(eos, s(:, c), t(:, c), &
               p(:, c), extra(1, c), extra(2, c), extra(3, c), &
               x(:, c), p_mid(:, c), stat)
         end select
         failed = [c, stat]
         if (stat /= 0) return
      end do
      failed = 0
   end subroutine run_columns

   !> Leaves out NaN. failed is the first column whose x does not rise, or 0.
   subroutine run_interpolation(x, y, at, values, failed)
      real(wp), intent(in), contiguous :: x(:, :), y(:, :), at(:)
      real(wp), intent(inout), contiguous :: values(:, :)
      integer, intent(out) :: failed
      real(wp), allocatable :: xk(:), yk(:)
      integer :: k, n

      do failed = 1, size(x, 2)
         n = size(x, 1)
         if (count(abs(x(:, failed) + y(:, failed)) <= huge(x)) == n) then
            if (.not. rises(x(:, failed))) return
            call pchip_at(n, x(:, failed), y(:, failed), size(at), at, &
               values(:, failed))
            cycle
         end if
         if (.not. allocated(xk)) allocate (xk(n), yk(n))
         n = 0
         do k = 1, size(x, 1)
            xk(n + 1) = x(k, failed)
            yk(n + 1) = y(k, failed)
            if (abs(xk(n + 1) + yk(n + 1)) <= huge(x)) n = n + 1
         end do
         if (.not. rises(xk(:n))) return
         call pchip_at(n, xk, yk, size(at), at, values(:, failed))
      end do
      failed = 0
   end subroutine run_interpolation

   pure logical function rises(x)
      real(wp), intent(in), contiguous :: x(:)
      rises = count(x(2:) <= x(:size(x) - 1)) == 0
   end function rises

   !> Python has checked the order of the pressures.
   subroutine run_casts(s, t, p, at, factor, s_at, t_at)
      real(wp), intent(in) :: s(:, :), t(:, :), p(:, :), at(:, :), factor
      real(wp), intent(inout) :: s_at(:, :), t_at(:, :)
      integer :: c, stat
      do c = 1, size(s, 2)
         if (abs(factor) > 0) then
            call tracer_ct_interp(s(:, c), t(:, c), p(:, c), at(:, c), &
               factor, s_at(:, c), t_at(:, c), stat)
         else
            call sa_ct_interp(s(:, c), t(:, c), p(:, c), at(:, c), &
               s_at(:, c), t_at(:, c), stat)
         end if
      end do
   end subroutine run_casts

   !> The optional outputs lie in `space`, from `start` (0 if not wanted),
   !> in the routine's order. `linear` is empty, or its five coefficients.
   subroutine run_tile( &
      temp, salt, z_r, z_w, hz, rmask, g, rho0, linear, start, rho, space)
      real(wp), intent(in), dimension(:, :, :) :: temp, salt, z_r, z_w, hz
      real(wp), intent(in) :: rmask(:, :), g, rho0, linear(:)
      integer(int64), intent(in) :: start(7)
      real(wp), intent(inout) :: rho(:, :, :)
      real(wp), intent(inout), contiguous, target :: space(:)
      real(wp), pointer, dimension(:, :, :) :: pden, bvf, alfaobeta
      real(wp), pointer, dimension(:, :) :: alpha, beta, rho_a, rho_s
      integer :: ni, nj, nk

      ni = size(temp, 1)
      nj = size(temp, 2)
      nk = size(temp, 3)
      ! A null pointer is an absent argument.
      nullify (pden, bvf, alpha, beta, alfaobeta, rho_a, rho_s)
      if (start(1) > 0) pden(1:ni, 1:nj, 1:nk) => space(start(1):)
      if (start(2) > 0) bvf(1:ni, 1:nj, 0:nk) => space(start(2):)
      if (start(3) > 0) alpha(1:ni, 1:nj) => space(start(3):)
      if (start(4) > 0) beta(1:ni, 1:nj) => space(start(4):)
      if (start(5) > 0) alfaobeta(1:ni, 1:nj, 0:nk) => space(start(5):)
      if (start(6) > 0) rho_a(1:ni, 1:nj) => space(start(6):)
      if (start(7) > 0) rho_s(1:ni, 1:nj) => space(start(7):)
      if (size(linear) == 0) then
         call roms_rho_eos_tile(1, 1, 1, ni, 1, nj, temp, salt, &
            z_r, z_w, hz, g, rho0, rho, rmask, pden, bvf, alpha, beta, &
            alfaobeta, rho_a, rho_s)
      else
         call roms_linear_rho_eos_tile(1, 1, 1, ni, 1, nj, temp, salt, &
            z_r, z_w, hz, g, rho0, linear(1), linear(2), linear(3), &
            linear(4), linear(5), rho, rmask, pden, bvf, alpha, beta, &
            alfaobeta, rho_a, rho_s)
      end if
   end subroutine run_tile

end module binding_fields
