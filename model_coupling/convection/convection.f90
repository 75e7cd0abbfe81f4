!> Runs the model that convection.nml describes. It writes the final
!> temperature, salinity and density to convection.bin, as real64.
program convection
   use, intrinsic :: iso_fortran_env, only: error_unit, wp => real64
   use eosf, only: eos_t, eos_select
   use ocean, only: ocean_t, nx, ny, nz, itemp, start, density_tile, &
      step_tile
   use ranks, only: join, exchange_halos, gather_rows, leave
   implicit none

   character(len=40) :: equation
   integer :: steps, tiles_i, tiles_j
   namelist /model/ equation, steps, tiles_i, tiles_j
   class(eos_t), allocatable :: eos  ! stays unallocated for "roms"
   type(ocean_t) :: sea
   real(wp), allocatable :: rows(:, :, :, :), whole(:, :, :, :)
   integer :: rank, n_ranks, unit, stat, step, tile, i1, i2, j1, j2

   call join(rank, n_ranks)
   open (newunit=unit, file="convection.nml", action="read", status="old")
   read (unit, nml=model)
   close (unit)
   stat = 0
   if (equation /= "roms") call eos_select(equation, eos, stat)
   if (stat /= 0 .or. n_ranks > ny) then
      write (error_unit, "(2a)") "too many ranks, or unknown equation ", equation
      error stop 2
   end if
   call start(sea, rank*ny/n_ranks + 1, (rank + 1)*ny/n_ranks)

   do step = 0, steps
      !$omp parallel do private(i1, i2, j1, j2)
      do tile = 0, tiles_i*tiles_j - 1
         call split(1, nx, mod(tile, tiles_i), tiles_i, i1, i2)
         call split(sea%jstr, sea%jend, tile/tiles_i, tiles_j, j1, j2)
         call density_tile(sea, i1, i2, j1, j2, eos)
         if (step < steps) call step_tile(sea, i1, i2, j1, j2)
      end do
      sea%t(:, :, :, :) = sea%t_new
      call exchange_halos(sea%t)
   end do

   allocate (rows(nx, sea%jstr:sea%jend, nz, 3), whole(nx, ny, nz, 3))
   rows(:, :, :, :2) = sea%t(1:nx, sea%jstr:sea%jend, :, :)
   rows(:, :, :, 3) = sea%rho(1:nx, sea%jstr:sea%jend, :)
   call gather_rows(rows, whole)
   if (rank == 0) then
      open (newunit=unit, file="convection.bin", access="stream", &
            action="write", status="replace")
      write (unit) whole
      close (unit)
      print "(2a, i0, a)", trim(equation), ": convection reached ", &
         count(whole(:, :, 1, itemp) < 0.6_wp), " bottom cells"
   end if
   call leave()

contains

   pure subroutine split(first, last, part, n_parts, from, to)
      integer, intent(in) :: first, last, part, n_parts
      integer, intent(out) :: from, to
      from = first + part*(last - first + 1)/n_parts
      to = first + (part + 1)*(last - first + 1)/n_parts - 1
   end subroutine split

end program convection
