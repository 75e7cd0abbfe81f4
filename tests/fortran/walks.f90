!> Reads s, t, depth and thickness from water.bin, and writes to found.bin
!> each routine's map, from the field, its rows and its columns. Then prints
!> the stat of calls that must fail.
program walks
   use, intrinsic :: iso_fortran_env, only: int64, wp => real64
   use eosf, only: eos_t, eos_select, eos_mixed_layer_depth, &
      eos_mixed_layer_depth_by_energy, eos_steric_height
   implicit none
   integer, parameter :: ni = 530, nj = 2, nk = 24
   real(wp), allocatable, dimension(:, :, :) :: s, t, d, h, cold
   real(wp) :: x(ni, nj, 8), axis(nk), layers(nk)
   class(eos_t), allocatable :: eos
   character(len=20) :: name
   integer :: i, j, stat(8), unit

   call get_command_argument(1, name)
   call eos_select(name, eos, stat(1))
   allocate (s(ni, nj, nk), t(ni, nj, nk), d(ni, nj, nk), h(ni, nj, nk))
   open (newunit=unit, file="water.bin", access="stream")
   read (unit) s, t, d, h
   close (unit)
   cold = t - 0.5_wp
   axis = d(1, 1, :)
   layers = h(1, 1, :)
   open (newunit=unit, file="found.bin", access="stream", status="replace")

   call eos_mixed_layer_depth(eos, s, t, d, x(:, :, 1), stat(1))
   call eos_mixed_layer_depth(eos, s, t, axis, x(:, :, 2), stat(2), &
      threshold=0.125_wp, reference=0.0_wp)
   call eos_mixed_layer_depth(eos, s(:, :, nk:1:-1), t(:, :, nk:1:-1), &
      -d(:, :, nk:1:-1), x(:, :, 3), stat(3), delta_t=0.2_wp, is_height=.true.)
   call eos_mixed_layer_depth_by_energy(eos, s, t, h, x(:, :, 4), stat(4))
   call eos_mixed_layer_depth_by_energy(eos, s, t, layers, x(:, :, 5), &
      stat(5), energy=90.0_wp, g=9.8_wp)
   call eos_steric_height(eos, s, t, s, cold, h, d, x(:, :, 6), stat(6))
   call eos_steric_height(eos, s, t, s, cold, h, axis, x(:, :, 7), stat(7), &
      rho0=1026.0_wp)
   write (unit) x(:, :, :7)
   do j = 1, nj
      associate (s => s(:, j, :), t => t(:, j, :), h => h(:, j, :))
         call eos_mixed_layer_depth(eos, s, t, d(:, j, :), x(:, j, 1), stat(1))
         call eos_mixed_layer_depth(eos, s, t, axis, x(:, j, 2), stat(2), &
            0.125_wp, reference=0.0_wp)
         call eos_mixed_layer_depth_by_energy(eos, s, t, h, x(:, j, 4), stat(4))
         call eos_mixed_layer_depth_by_energy(eos, s, t, layers, x(:, j, 5), &
            stat(5), 90.0_wp, 9.8_wp)
         call eos_steric_height(eos, s, t, s, cold(:, j, :), h, d(:, j, :), &
            x(:, j, 6), stat(6))
         call eos_steric_height(eos, s, t, s, cold(:, j, :), h, axis, &
            x(:, j, 7), stat(7), 1026.0_wp)
      end associate
   end do
   write (unit) x(:, :, :7)
   do j = 1, nj
      do i = 1, ni
         associate (s => s(i, j, :), t => t(i, j, :), h => h(i, j, :))
            call eos_mixed_layer_depth(eos, s, t, d(i, j, :), x(i, j, 1), stat(1))
            call eos_mixed_layer_depth_by_energy(eos, s, t, h, x(i, j, 4), stat(4))
            call eos_steric_height(eos, s, t, s, cold(i, j, :), h, d(i, j, :), &
               x(i, j, 6), stat(6))
         end associate
      end do
   end do
   write (unit) x(:, :, :7)
   close (unit)
   print *, stat(:7)

   s = 35
   t = 9
   d(520, 2, 5) = 0
   h(520, 2, 7) = -1
   call eos_mixed_layer_depth(eos, s, t, d, x(:, :, 1), stat(1))
   call eos_mixed_layer_depth_by_energy(eos, s, t, h, x(:, :, 2), stat(2))
   call eos_steric_height(eos, s, t, s, t, h, d, x(:, :, 3), stat(3))
   call eos_mixed_layer_depth(eos, s, t, axis(2:), x(:, :, 4), stat(4))
   call eos_steric_height(eos, s, t, s(:, :1, :), t, d, d, x(:, :, 5), stat(5))
   call eos_mixed_layer_depth(eos, s, t, axis, x(:, :, 6), stat(6), 1.0_wp, 1.0_wp)
   call eos_mixed_layer_depth(eos, s, t, axis, x(:, :, 7), stat(7), &
      reference=-1.0_wp)
   call eos_mixed_layer_depth_by_energy(eos, s, t, d, x(:, :, 8), stat(8), 0.0_wp)
   print *, stat
   print *, count(transfer(x, [1_int64]) /= transfer(x(1, 1, 8), 1_int64))
   print *, x(1, 1, 8)
end program walks
