!> Sums the expansion of layers, from a reference state at the same pressure.
module eosf_steric_walk
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, largest_datum
   use eosf_kernels, only: job_rho_excess, run_kernel
   use eosf_walks, only: walk_t, next_run, step_on, require_thickness, &
      reset, set_option, spread_out
   implicit none
   private
   public :: add_expansion

   type, extends(walk_t), public :: steric_walk_t
      real(wp) :: rho0(chunk)  ! the option, in kg/m3
      real(wp), private :: lost(chunk)  ! kg/m2
      integer(int64), private :: is_wet(chunk)  ! not 0 once a layer counts
   contains
      procedure :: set_options, begin
   end type steric_walk_t

contains

   pure subroutine set_options(walk, stat, rho0)
      class(steric_walk_t), intent(inout) :: walk
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: rho0
      stat = 0
      call set_option(walk%rho0, 1035.0_wp, rho0, stat)
   end subroutine set_options

   pure subroutine begin(walk, n, n_levels)
      class(steric_walk_t), intent(inout) :: walk
      integer, intent(in) :: n, n_levels
      call reset(walk, n, n_levels)
      walk%is_open(:n) = 1
      walk%lost(:n) = 0
      walk%is_wet(:n) = 0
   end subroutine begin

   !> There are np pressures: one for each column, or 1 for all.
   pure subroutine add_expansion(walk, eos, np, s, t, p, s_ref, t_ref, h)
      type(steric_walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: np
      real(wp), intent(in), dimension(walk%n) :: s, t, s_ref, t_ref, h
      real(wp), intent(in) :: p(np)
      real(wp), dimension(chunk) :: rho, rho_ref, row
      logical :: is_faulty
      integer :: n, i, j, m, ip, mp

      n = walk%n
      j = 0
      do
         call next_run(n, walk%is_open, s, i, j)
         m = j - i + 1
         if (m < 1) exit
         ip = min(i, np)
         mp = min(m, np)
         call run_kernel(eos, job_rho_excess, m, mp, s(i:j), t(i:j), &
            p(ip:), rho)
         call run_kernel(eos, job_rho_excess, m, mp, s_ref(i:j), &
            t_ref(i:j), &
            p(ip:), rho_ref)
         call spread_out(i, j, p, 1.0_wp, row)
         call add(m, s(i:j), t(i:j), s_ref(i:j), t_ref(i:j), &
            row, h(i:j), &
            rho, rho_ref, walk%lost(i:j), walk%is_wet(i:j), is_faulty)
         if (is_faulty) call require_thickness(walk, s, t, h)
         if (walk%stat /= 0) return
      end do
      call step_on(walk, 1)
      if (walk%k > 0) return
      where (walk%is_wet(:n) /= 0 &
         .and. walk%rho0(:n) <= largest_datum) &
         walk%found(:n) = walk%lost(:n)/walk%rho0(:n)
   end subroutine add_expansion

   pure subroutine add( &
      n, s, t, s_ref, t_ref, p, h, rho, rho_ref, lost, is_wet, is_faulty)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, s_ref, t_ref, p, h
      real(wp), intent(in), dimension(n) :: rho, rho_ref
      real(wp), intent(inout) :: lost(n)
      integer(int64), intent(inout) :: is_wet(n)
      logical, intent(out) :: is_faulty
      integer(int64) :: counts, signs
      integer :: i

      signs = 0
      !GCC$ vector
      do i = 1, n
         counts = are_present((s(i)**2 + t(i)**2 + p(i)**2) &
            + (s_ref(i)**2 + t_ref(i)**2 + h(i)**2))
         signs = ior(signs, iand(counts, transfer(h(i), signs)))
         counts = iand(counts, is_less(0.0_wp, h(i)))
         lost(i) = lost(i) + pick(counts, h(i)*(rho_ref(i) - rho(i)), 0.0_wp)
         is_wet(i) = ior(is_wet(i), counts)
      end do
      is_faulty = signs < 0
   end subroutine add

   include "eosf_masks.inc"

end module eosf_steric_walk
