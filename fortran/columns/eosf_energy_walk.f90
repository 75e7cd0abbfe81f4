!> Walks down uniform layers, until mixing them has taken a given energy
!> (Reichl et al. 2022, J. Geophys. Res. Oceans 127, e2021JC018140).
!>
!> Over g, the energy to mix down to H is the integral of (rho - mean)*depth.
!> Within a layer it is linear in H. Its slope grows at each interface, by
!> half the depth times the jump in density, so no digits cancel.
module eosf_energy_walk
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, largest_datum, pa_per_dbar
   use eosf_kernels, only: job_rho, run_kernel
   use eosf_walks, only: walk_t, next_run, step_on, at_the_surface, &
      require_thickness, reset, set_option, spread_out
   implicit none
   private
   public :: add_layers, count_overturned

   !> Gives in-situ temperature its pressure, in kg/m3.
   real(wp), parameter :: usual_rho = 1025

   type, extends(walk_t), public :: energy_walk_t
      real(wp) :: energy(chunk), g(chunk)  ! the options: J/m2 and m/s2
      !> The mixed water's depth, the energy over g that is left, and what
      !> a metre of the last layer takes; and that layer's density.
      real(wp), dimension(chunk), private :: depth, left, slope, rho
      !> The thickness of the missing layers since then.
      real(wp), private :: gap(chunk)
   contains
      procedure :: set_options, begin
   end type energy_walk_t

contains

   pure subroutine set_options(walk, stat, energy, g)
      class(energy_walk_t), intent(inout) :: walk
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: energy, g
      stat = 0
      call set_option(walk%energy, 25.0_wp, energy, stat)
      call set_option(walk%g, 9.81_wp, g, stat)
   end subroutine set_options

   pure subroutine begin(walk, n, n_levels)
      class(energy_walk_t), intent(inout) :: walk
      integer, intent(in) :: n, n_levels
      call reset(walk, n, n_levels)
      walk%is_open(:n) = &
         merge(1, 0, abs(walk%energy(:n)) + abs(walk%g(:n)) <= largest_datum)
      walk%left(:n) = walk%energy(:n)/walk%g(:n)
      walk%depth(:n) = 0
      walk%slope(:n) = 0
      walk%rho(:n) = 0
      walk%gap(:n) = 0
   end subroutine begin

   !> There are np thicknesses: one for each column, or 1 for all.
   pure subroutine add_layers(walk, eos, np, s, t, thickness)
      type(energy_walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: np
      real(wp), intent(in) :: s(walk%n), t(walk%n), thickness(np)
      real(wp), dimension(chunk) :: h, wanted, rho, row
      logical :: is_faulty
      integer :: n, i, j, m

      n = walk%n
      call spread_out(1, n, thickness, 1.0_wp, h)
      ! Below the first water, a thickness counts even without any.
      !GCC$ vector
      do i = 1, n
         wanted(i) = pick(is_less(0.0_wp, walk%depth(i)), h(i), s(i))
      end do
      j = 0
      do
         call next_run(n, walk%is_open, wanted, i, j)
         m = j - i + 1
         if (m < 1) exit
         if (eos%traits%t68_per_t > 0) then
            row(:m) = (walk%depth(i:j) + (walk%gap(i:j) + h(i:j)/2)) &
               *(usual_rho/pa_per_dbar)*walk%g(i:j)
            row(:m) = at_the_surface(eos, m, s(i:j), t(i:j), row)
            call run_kernel(eos, job_rho, m, 1, s(i:j), row, [0.0_wp], rho)
         else
            call run_kernel(eos, job_rho, m, 1, s(i:j), t(i:j), [0.0_wp], rho)
         end if
         call mix(m, s(i:j), t(i:j), h(i:j), rho, walk%is_open(i:), &
            walk%depth(i:), walk%left(i:), walk%slope(i:), &
               walk%rho(i:), &
            walk%gap(i:), is_faulty)
         if (is_faulty) call require_thickness(walk, s, t, h)
         if (walk%stat /= 0) return
      end do
      call step_on(walk, 1)
      if (walk%k > 0) return
      do i = 1, n
         if (walk%depth(i) <= 0) cycle
         walk%found(i) = walk%depth(i)
         if (walk%is_open(i) > 0) cycle
         walk%found(i) = walk%depth(i) + walk%left(i)/walk%slope(i)
      end do
   end subroutine add_layers

   !> A column stays at the top of the layer that would take all its energy.
   pure subroutine mix( &
      n, s, t, h, rho, is_open, depth, left, slope, rho_above, gap, is_faulty)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, h, rho
      real(wp), intent(inout), dimension(n) :: is_open, depth, left, slope
      real(wp), intent(inout), dimension(n) :: rho_above, gap
      logical, intent(out) :: is_faulty
      integer(int64) :: has_span, counts, goes, faults
      real(wp) :: span, r, rest
      integer :: i

      faults = 0
      !GCC$ vector
      do i = 1, n
         has_span = iand(are_present(h(i)**2), is_less(0.0_wp, is_open(i)))
         faults = ior(faults, iand(has_span, transfer(h(i), faults)))
         has_span = iand(has_span, is_less(0.0_wp, h(i)))
         counts = iand(has_span, are_present(s(i)**2 + t(i)**2 + rho(i)**2))
         span = gap(i) + pick(has_span, h(i), 0.0_wp)
         gap(i) = pick(iand(not(counts), is_less(0.0_wp, depth(i))), span, 0.0_wp)
         r = pick(counts, rho(i), rho_above(i))
         slope(i) = slope(i) + (r - rho_above(i))*(depth(i)/2)
         rho_above(i) = r
         rest = left(i) - slope(i)*span
         goes = iand(counts, is_less(0.0_wp, rest))
         depth(i) = depth(i) + pick(goes, span, 0.0_wp)
         left(i) = pick(goes, rest, left(i))
         is_open(i) = pick(ieor(counts, goes), 0.0_wp, is_open(i))
      end do
      is_faulty = faults < 0
   end subroutine mix

   !> Of the first n columns, those that give out far more energy in mixing
   !> than convection would, as layers that are listed from the floor do.
   pure integer function count_overturned(walk, n)
      type(energy_walk_t), intent(in) :: walk
      integer, intent(in) :: n
      real(wp), parameter :: most = 5000  ! J/m2: 1 kg/m3 over 64 m
      count_overturned = &
         count(walk%is_open(:n)*walk%left(:n)*walk%g(:n) &
         > walk%energy(:n) + most)
   end function count_overturned

   include "eosf_masks.inc"

end module eosf_energy_walk
