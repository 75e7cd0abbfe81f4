!> Calls every routine that takes a column or a row on strided sections of a
!> million points. Prints each one's name, and how far its result is from
!> what short calls give.
program long
   use, intrinsic :: iso_fortran_env, only: real32, wp => real64
   use eosf, only: eos_t, eos_select, eos_clamp, eos_cabbeling, &
      eos_nsquared, eos_geo_strf_dyn_height, &
      eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc, &
      eos_linear, eos_mrst, teos10_pchip_interp, teos10_sa_ct_interp, &
      teos10_tracer_ct_interp, eos_rho_eos_tile, roms_rho_eos_tile, &
      roms_linear_rho_eos_tile, eos_rho_eos_tile_tl, eos_rho_eos_tile_ad, &
      eos_mixed_layer_depth, eos_mixed_layer_depth_by_energy, &
      eos_steric_height
   implicit none
   integer, parameter :: n = 10**6
   real(wp), allocatable :: w(:, :)  ! s, t, p, thickness and five results
   class(eos_t), allocatable :: eos
   character(len=20) :: name
   integer :: k, stat

   call get_command_argument(1, name)
   call eos_select(name, eos, stat)
   call eos_clamp(eos, [0.0_wp, 50.0_wp], [-5.0_wp, 45.0_wp])
   allocate (w(9, n))
   do k = 1, n
      w(:4, k) = [water(0.005_wp*k), 0.005_wp]
   end do
   call points(w(1, :), w(2, :), w(3, :), w(5, :), w(6, :), w(7, :), &
      w(8, :), w(9, :))
   call columns(w(1, :), w(2, :), w(3, :), w(4, :), w(5, :), w(6, :))
   do k = 1, 5
      call tiles(k)
   end do

contains

   pure function water(p)
      real(wp), intent(in) :: p
      real(wp) :: water(3)
      water = [34 + p/5000, 12 - p/500, p]
   end function water

   subroutine show(what, difference)
      character(len=*), intent(in) :: what
      real(wp), intent(in) :: difference
      print *, what, abs(difference)
   end subroutine show

   subroutine points(s, t, p, a, b, c, d, e)
      real(wp), intent(in) :: s(:), t(:), p(:)
      real(wp), intent(out) :: a(:), b(:), c(:), d(:), e(:)
      real(real32), allocatable :: single(:, :, :, :)
      real(wp) :: x(1, 5)

      call eos%rho_second_derivatives(s, t, p, a, b, c, d, e)
      call eos%rho_second_derivatives(s(n:), t(n:), p(n:), &
         x(:, 1), x(:, 2), x(:, 3), x(:, 4), x(:, 5))
      call show("second_derivatives", c(n)/x(1, 3) - 1)
      call eos%evaluate(eos_cabbeling, s, t, 0.0_wp, a)
      call show("evaluate", a(n)/eos%at(eos_cabbeling, s(n), t(n), 0.0_wp) - 1)
      call eos%layer_rho(s, t, p, p, a, b)
      call eos%s_from_rho(a, t, p, b)
      call show("layer_and_inverse", b(n)/s(n) - 1)
      allocate (single(2, n, 1, 2), source=20.0_real32)
      call eos%rho(single(1, :, :, 1), single(2, :, :, 1), &
         single(1, :, :, 2), single(2, :, :, 2))
      call show("single", real(single(2, n, 1, 2) - single(2, 1, 1, 2), wp))
   end subroutine points

   !> The profiles are straight, so every method gives the same integral.
   subroutine columns(s, t, p, thickness, a, b)
      real(wp), intent(in) :: s(:), t(:), p(:), thickness(:)
      real(wp), intent(out) :: a(:), b(:)
      real(wp), allocatable :: values(:)
      real(wp) :: few(3, 0:100), x(0:100), y(0:100)
      real(wp), parameter :: summed = 5.0e4_wp  ! the layers' enthalpy, J/kg
      integer :: method

      call eos_nsquared(eos, s, t, p, a(2:), b(2:), stat, thickness)
      call eos_nsquared(eos, s(n - 1:), t(n - 1:), p(n - 1:), x(:0), &
         y(:0), stat, thickness(:2))
      call show("nsquared", a(n)/x(0) - 1)
      do k = 0, 100
         few(:, k) = water(50.0_wp*k)
      end do
      call eos_geo_strf_dyn_height(eos, few(1, :), few(2, :), few(3, :), &
         1000.0025_wp, x, stat)
      do method = eos_linear, merge(eos_mrst, eos_linear, name == "teos75")
         call eos_geo_strf_dyn_height( &
            eos, s, t, p, 1000.0025_wp, a, stat, method)
         call show("dyn_height", a(n)/x(100) - 1)
      end do
      call eos_geo_strf_dyn_height(eos, few(1, :), few(2, :), few(3, :), &
         0.0_wp, x, stat)
      call eos_geo_strf_dyn_height(eos, s, t, p, 0.0_wp, a, stat, max_dp=1.0_wp)
      call show("trapezoids", a(n)/x(100) - 1)
      call eos_geo_strf_dyn_height(eos, s, t, p, 0.0_wp, a, stat, 4)
      call show("unknown_method", stat + 2.0_wp)
      call eos_geo_strf_dyn_height(eos, s, t, p, 0.0_wp, a, stat, max_dp=0.0_wp)
      call show("no_max_dp", stat + 2.0_wp)

      call eos_mixed_layer_depth(eos, s, t, p, x(0), stat, threshold=9.0_wp)
      call show("mixed_layer", x(0)/p(n) - 1)
      call eos_mixed_layer_depth_by_energy(eos, s, t, thickness, x(0), stat, &
         energy=1.0e9_wp)
      call show("by_energy", x(0)/sum(thickness) - 1)
      call eos_steric_height(eos, s, t, s, t, thickness, p, x(0), stat)
      call show("steric_height", x(0))

      values = teos10_pchip_interp(p, t, p(n:1:-1))
      call show("pchip_interp", values(n - 7)/t(8) - 1)
      call teos10_sa_ct_interp(s, t, p, p, a, b, stat)
      call show("sa_ct_interp", b(n - 7)/t(n - 7) - 1)
      call teos10_tracer_ct_interp(few(1, ::50), few(2, ::50), &
         few(3, ::50), p, 2.0_wp, a, b, stat)
      call show("tracer_ct_interp", a(n - 7)/s(n - 7) - 1)
      call teos10_sa_ct_interp(s, t, p, p(n:1:-1), a, b, stat)
      call show("falling_p_i", stat + 2.0_wp)
      if (name /= "teos75") return

      ! One water in a million layers is that water in two.
      w(1, :) = 35
      w(2, :) = 9
      call eos_geo_strf_dyn_height_pc(eos, s, t, thickness, a, b, stat)
      call eos_geo_strf_dyn_height_pc(eos, s(:2), t(:2), &
         [b(n) - 1, 2.0_wp], x(:1), y(:1), stat)
      call show("dyn_height_pc", (a(n) - x(1))/summed)
      call eos_geo_strf_isopycnal_pc(eos, s, t, thickness, &
         34.0_wp, 3.0_wp, 900.0_wp, a, b, stat)
      call eos_geo_strf_isopycnal_pc(eos, s(:2), t(:2), [b(n) - 1, 2.0_wp], &
         34.0_wp, 3.0_wp, 900.0_wp, x(:1), y(:1), stat)
      call show("isopycnal_pc", (a(n) - x(1))/summed)
   end subroutine columns

   !> A whole row against the same in tiles of 100 points.
   subroutine tiles(routine)
      integer, intent(in) :: routine
      integer, parameter :: width = 50001
      real(wp), allocatable :: x(:, :, :, :), whole(:, :, :, :), parts(:, :, :, :)
      real(wp) :: worst
      integer :: i, k

      allocate (x(width, 1, 0:2, 5), whole(width, 1, 0:2, 10))
      do i = 1, width
         do k = 0, 2
            x(i, 1, k, :) = [5.0_wp + k + sin(1.0_wp*i), 35.0_wp - k, &
               100.0_wp*k - 250, 100.0_wp*k - 200, 100.0_wp]
         end do
      end do
      whole = 1
      parts = whole
      call tile(routine, 1, width, x, whole)
      do i = 1, width, 100
         call tile(routine, i, min(i + 99, width), x, parts)
      end do
      worst = 0
      do i = 1, width
         worst = max(worst, maxval(abs(whole(i, 1, :, :) - parts(i, 1, :, :))))
      end do
      call show("tile", merge(worst, 1.0_wp, abs(whole(width, 1, 1, 1) - 1) > 0))
   end subroutine tiles

   subroutine tile(routine, first, last, x, y)
      integer, intent(in) :: routine, first, last
      real(wp), intent(in) :: x(:, :, 0:, :)
      real(wp), intent(inout) :: y(:, :, 0:, :)
      real(wp), parameter :: g = 9.81_wp, rho0 = 1025

      associate (t => x(:, :, 1:, 1), s => x(:, :, 1:, 2), &
                 z_r => x(:, :, 1:, 3), z_w => x(:, :, :, 4), &
                 hz => x(:, :, 1:, 5), rho => y(:, :, 1:, 1), &
                 bvf => y(:, :, :, 2), ratio => y(:, :, :, 3), &
                 rho_s => y(:, :, 0, 4))
         select case (routine)
         case (1)
            call roms_rho_eos_tile(1, 1, first, last, 1, 1, t, s, z_r, &
               z_w, hz, g, rho0, rho, bvf=bvf, alfaobeta=ratio, rho_s=rho_s)
         case (2)
            call roms_linear_rho_eos_tile(1, 1, first, last, 1, 1, t, s, &
               z_r, z_w, hz, g, rho0, rho0, g, g, 1e-4_wp, 8e-4_wp, rho, &
               bvf=bvf, alfaobeta=ratio, rho_s=rho_s)
         case (3)
            call eos_rho_eos_tile(eos, 1, 1, first, last, 1, 1, t, s, &
               z_r, z_w, hz, g, rho0, rho, bvf=bvf, alfaobeta=ratio, &
               rho_s=rho_s)
         case (4)
            call eos_rho_eos_tile_tl(eos, 1, 1, first, last, 1, 1, t, s, &
               z_r, z_w, hz, g, rho0, t, s, z_r, z_w, hz, rho, &
               tl_bvf=bvf, tl_alfaobeta=ratio, tl_rho_s=rho_s)
         case default
            call eos_rho_eos_tile_ad(eos, 1, 1, first, last, 1, 1, t, s, &
               z_r, z_w, hz, g, rho0, y(:, :, 1:, 5), y(:, :, 1:, 6), &
               y(:, :, 1:, 7), y(:, :, :, 8), y(:, :, 1:, 9), rho, &
               ad_bvf=bvf, ad_alfaobeta=ratio, ad_rho_s=rho_s)
         end select
      end associate
   end subroutine tile

end program long
