!> Runs the three tile routines on the 6x5x8 tile in tile.in, set inside a
!> halo. Writes every output, halo and all, to tile.out.
program tiles
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use eosf, only: eos_t, eos_select, eos_rho_eos_tile, &
      roms_rho_eos_tile, roms_linear_rho_eos_tile
   implicit none
   real(wp), parameter :: untouched = -777
   real(wp), dimension(-1:8, 9:17, 8) :: temp, salt, z_r, hz, rho, pden
   real(wp), dimension(-1:8, 9:17, 0:8) :: z_w, bvf, alfaobeta
   real(wp), dimension(-1:8, 9:17) :: rmask, alpha, beta, rho_a, rho_s
   real(wp) :: g, rho0, c(5)
   class(eos_t), allocatable :: eos
   integer :: unit, routine, stat, i, last

   open (newunit=unit, file="tile.in", access="stream", action="read")
   read (unit) temp, salt, z_r, z_w, hz, rmask, g, rho0, c
   close (unit)
   call eos_select("roms", eos, stat)
   call check_strides()
   call check_subsets()
   open (newunit=unit, file="tile.out", access="stream", action="write")
   do routine = 1, 3
      rho = untouched
      pden = untouched
      bvf = untouched
      alfaobeta = untouched
      alpha = untouched
      beta = untouched
      rho_a = untouched
      rho_s = untouched
      do i = 1, 6, 5  ! two tiles, of five columns and of one
         last = min(i + 4, 6)
         select case (routine)
         case (1)
            call roms_rho_eos_tile(-1, 9, i, last, 11, 15, temp, salt, &
               z_r, z_w, hz, g, rho0, rho, rmask, pden, bvf, &
               alpha, beta, alfaobeta, rho_a, rho_s)
         case (2)
            call roms_linear_rho_eos_tile(-1, 9, i, last, 11, 15, &
               temp, salt, z_r, z_w, hz, g, rho0, c(1), c(2), c(3), &
               c(4), c(5), rho, rmask, pden, bvf, alpha, beta, &
               alfaobeta, rho_a, rho_s)
         case default
            call eos_rho_eos_tile(eos, -1, 9, i, last, 11, 15, &
               temp, salt, z_r, z_w, hz, g, rho0, rho, rmask, pden, &
               bvf, alpha, beta, alfaobeta, rho_a, rho_s)
         end select
      end do
      write (unit) rho, pden, bvf, alpha, beta, alfaobeta, rho_a, rho_s
   end do
   close (unit)

contains

   !> Interleaved fields give what contiguous ones do.
   subroutine check_strides()
      real(wp) :: mixed(4, -1:8, 9:17, 8)
      mixed = 0
      mixed(1, :, :, :) = temp
      mixed(2, :, :, :) = salt
      call roms_rho_eos_tile(-1, 9, 1, 6, 11, 15, mixed(1, :, :, :), &
         mixed(2, :, :, :), z_r, z_w, hz, g, rho0, mixed(3, :, :, :), &
         pden=mixed(4, :, :, :))
      call roms_rho_eos_tile(-1, 9, 1, 6, 11, 15, temp, salt, &
         z_r, z_w, hz, g, rho0, rho, pden=pden)
      if (any(abs(mixed(3, 1:6, 11:15, :) - rho(1:6, 11:15, :)) > 0)) error stop 1
      if (any(abs(mixed(4, 1:6, 11:15, :) - pden(1:6, 11:15, :)) > 0)) error stop 2
   end subroutine check_strides

   !> With any equation, an output does not depend on which others are asked for.
   subroutine check_subsets()
      real(wp), dimension(-1:8, 9:17, 0:8) :: x, y, lone
      call eos_rho_eos_tile(eos, -1, 9, 1, 6, 11, 15, temp, salt, z_r, z_w, &
         hz, g, rho0, rho, pden=pden, bvf=x, alfaobeta=y)
      call eos_rho_eos_tile(eos, -1, 9, 1, 6, 11, 15, temp, salt, z_r, z_w, &
         hz, g, rho0, rho, bvf=lone)
      if (any(abs(lone(1:6, 11:15, :) - x(1:6, 11:15, :)) > 0)) error stop 3
      call eos_rho_eos_tile(eos, -1, 9, 1, 6, 11, 15, temp, salt, z_r, z_w, &
         hz, g, rho0, rho, alfaobeta=lone)
      if (any(abs(lone(1:6, 11:15, 1:) - y(1:6, 11:15, 1:)) > 0)) error stop 4
      call eos_rho_eos_tile(eos, -1, 9, 1, 6, 11, 15, temp, salt, z_r, z_w, &
         hz, g, rho0, lone(:, :, 1:))
      if (any(abs(lone(1:6, 11:15, 1:) - rho(1:6, 11:15, :)) > 1.0e-12_wp)) error stop 5
   end subroutine check_subsets

end program tiles
