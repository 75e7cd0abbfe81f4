!> Gives the tile routines each array one short, in each direction. Built
!> with bounds checks, it prints how many calls were refused, and how many
!> of the sound ones were.
program small_arrays
   use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use eosf, only: eos_t, eos_select, eos_rho_eos_tile, &
      eos_rho_eos_tile_tl, eos_rho_eos_tile_ad, roms_rho_eos_tile, &
      roms_linear_rho_eos_tile
   implicit none
   type :: field_t
      real(wp), allocatable :: x(:, :, :)
   end type field_t
   ! temp, salt, z_r, z_w, hz, rho, pden, bvf, alfaobeta; the changes of the
   ! first five; and rmask, alpha, beta, rho_a and rho_s.
   integer, parameter :: levels(19) = &
      [3, 3, 3, 4, 3, 3, 3, 4, 4, 3, 3, 3, 4, 3, 1, 1, 1, 1, 1]
   real(wp), parameter :: g = 9.81_wp, rho0 = 1025, c = 1.0e-4_wp
   type(field_t) :: f(19)
   class(eos_t), allocatable :: eos
   integer :: refused(5), stat, short, axis

   call eos_select("teos75", eos, stat)
   refused = 0
   do short = 1, size(f)
      do axis = 1, merge(3, 2, short > 1 .and. levels(short) > 1)
         call try(short, axis, 1)
      end do
   end do
   call try(0, 1, 2)  ! the tile starts before the arrays do
   print *, refused
   refused = 0
   call try(0, 1, 1)
   print *, refused

contains

   subroutine try(short, axis, lbi)
      integer, intent(in) :: short, axis, lbi
      integer :: extent(3), routine, m, k

      do routine = 1, size(refused)
         do m = 1, size(f)
            extent = [4, 2, levels(m)]
            if (m == short) extent(axis) = extent(axis) - 1
            if (allocated(f(m)%x)) deallocate (f(m)%x)
            allocate (f(m)%x(extent(1), extent(2), extent(3)))
            do k = 1, extent(3)
               f(m)%x(:, :, k) = k
            end do
         end do
         call run(routine, lbi, f(1)%x, f(2)%x, f(3)%x, f(4)%x, f(5)%x, f(6)%x, &
            f(7)%x, f(8)%x, f(9)%x, f(15)%x(:, :, 1), f(16)%x(:, :, 1), &
            f(17)%x(:, :, 1), f(18)%x(:, :, 1), f(19)%x(:, :, 1))
         m = merge(10, 6, routine == 5)
         if (stat == -1 .and. all(ieee_is_nan(f(m)%x))) then
            refused(routine) = refused(routine) + 1
         else if (stat /= 0) then
            error stop "refused without a sign"
         end if
      end do
   end subroutine try

   subroutine run(routine, lbi, temp, salt, z_r, z_w, hz, rho, pden, bvf, &
                  ratio, rmask, alpha, beta, rho_a, rho_s)
      integer, intent(in) :: routine, lbi
      real(wp), intent(in), dimension(:, :, :) :: temp, salt, z_r, z_w, hz
      real(wp), intent(inout), dimension(:, :, :) :: rho, pden, bvf, ratio
      real(wp), intent(inout), dimension(:, :) :: rmask, alpha, beta, rho_a, rho_s
      select case (routine)
      case (1)
         call roms_rho_eos_tile(lbi, 1, 1, 4, 1, 2, temp, salt, z_r, z_w, hz, g, &
            rho0, rho, rmask, pden, bvf, alpha, beta, ratio, rho_a, rho_s, stat=stat)
      case (2)
         call roms_linear_rho_eos_tile(lbi, 1, 1, 4, 1, 2, temp, salt, z_r, z_w, &
            hz, g, rho0, rho0, g, g, c, c, rho, rmask, pden, bvf, alpha, beta, &
            ratio, rho_a, rho_s, stat)
      case (3)
         call eos_rho_eos_tile(eos, lbi, 1, 1, 4, 1, 2, temp, salt, z_r, z_w, hz, &
            g, rho0, rho, rmask, pden, bvf, alpha, beta, ratio, rho_a, rho_s, stat=stat)
      case (4)
         call eos_rho_eos_tile_tl(eos, lbi, 1, 1, 4, 1, 2, temp, salt, z_r, z_w, &
            hz, g, rho0, f(10)%x, f(11)%x, f(12)%x, f(13)%x, f(14)%x, rho, rmask, &
            pden, bvf, alpha, beta, ratio, rho_a, rho_s, stat=stat)
      case default
         call eos_rho_eos_tile_ad(eos, lbi, 1, 1, 4, 1, 2, temp, salt, z_r, z_w, &
            hz, g, rho0, f(10)%x, f(11)%x, f(12)%x, f(13)%x, f(14)%x, rho, rmask, &
            pden, bvf, alpha, beta, ratio, rho_a, rho_s, stat=stat)
      end select
   end subroutine run

end program small_arrays
