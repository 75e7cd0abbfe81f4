!> Walks down to where potential density has risen by a threshold.
!>
!> It first reads the levels alone, to learn which way each column runs. If
!> one turns back, it reads them again without the missing samples' levels.
!> Then it walks the columns that run down, and last those that run up.
module eosf_threshold_walk
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, largest_datum
   use eosf_kernels, only: job_rho, run_kernel
   use eosf_samples, only: wrong_option
   use eosf_walks, only: walk_t, next_run, step_on, fail_at, &
      reset, set_option, spread_out, at_the_surface
   implicit none
   private
   public :: add_samples, reads_water

   integer, parameter :: levels_alone = 1, levels_of_samples = 2, &
      listed_down = 3, listed_up = 4
   real(wp), parameter :: unset = 2*largest_datum

   type, extends(walk_t), public :: threshold_walk_t
      !> The options. `rise` is the threshold in kg/m3, or a cooling in K.
      real(wp) :: rise(chunk), reference(chunk)
      logical :: is_cooling
      real(wp) :: downward  ! 1, or -1 if the levels are heights
      integer, private :: stage
      !> Twice the sums of the steps down, and up, between a column's levels.
      real(wp), dimension(chunk), private :: down, up
      !> The last point reached. An open column's is_open is its goal: the
      !> density that ends the mixed layer, or `unset` above the reference.
      real(wp), dimension(chunk), private :: above, rho_above
      real(wp), dimension(chunk), private :: s_above, t_above
   contains
      procedure :: set_options, begin
   end type threshold_walk_t

contains

   pure subroutine set_options( &
      walk, stat, threshold, delta_t, reference, is_height)
      class(threshold_walk_t), intent(inout) :: walk
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: threshold, delta_t, reference
      logical, intent(in), optional :: is_height

      stat = 0
      walk%is_cooling = present(delta_t)
      if (present(delta_t) .and. present(threshold)) stat = wrong_option
      call set_option(walk%rise, 0.03_wp, threshold, stat)
      if (present(delta_t)) call set_option(walk%rise, delta_t, delta_t, stat)
      walk%reference = 10
      if (present(reference)) walk%reference = reference
      if (.not. walk%reference(1) >= 0) stat = wrong_option
      walk%downward = 1
      if (present(is_height)) walk%downward = merge(-1, 1, is_height)
   end subroutine set_options

   pure subroutine begin(walk, n, n_levels)
      class(threshold_walk_t), intent(inout) :: walk
      integer, intent(in) :: n, n_levels
      call reset(walk, n, n_levels)
      call begin_survey(walk, levels_alone)
   end subroutine begin

   !> If not, add_samples looks only at the level.
   pure logical function reads_water(walk)
      type(threshold_walk_t), intent(in) :: walk
      reads_water = walk%stage /= levels_alone
   end function reads_water

   !> There are np levels: one for each column, or 1 for all. Only in-situ
   !> temperature needs their pressure p, for which their depth may stand.
   pure subroutine add_samples(walk, eos, np, s, t, level, p)
      type(threshold_walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: np
      real(wp), intent(in) :: s(walk%n), t(walk%n), level(np)
      real(wp), intent(in), optional :: p(np)
      real(wp), dimension(chunk) :: depth, row
      integer(int64) :: has_met
      real(wp) :: back
      integer :: n, i, j, m

      n = walk%n
      if (walk%stage == levels_alone) then
         call survey(walk, np, level)
         return
      else if (walk%stage == levels_of_samples) then
         call spread_out(1, n, level, 1.0_wp, depth)
         call survey(walk, n, &
            merge(depth(:n), unset, abs(s) + abs(t) <= largest_datum))
         return
      end if
      j = 0
      do
         call next_run(n, walk%is_open, s, i, j)
         m = j - i + 1
         if (m < 1) exit
         call spread_out(i, j, level, walk%downward, depth)
         if (eos%traits%t68_per_t > 0) then
            row(:m) = depth(:m)
            if (present(p)) call spread_out(i, j, p, 1.0_wp, row)
            row(:m) = at_the_surface(eos, m, s(i:j), t(i:j), row)
            call add_run(walk, eos, i, m, s(i:j), row, depth)
         else
            call add_run(walk, eos, i, m, s(i:j), t(i:j), depth)
         end if
      end do
      call step_on(walk, merge(1, -1, walk%stage == listed_down))
      if (walk%k > 0) return
      !GCC$ vector
      do i = 1, n
         has_met = is_less(walk%is_open(i), 0.0_wp)
         back = pick(has_met, walk%rho_above(i), 0.0_wp) &
            /pick(has_met, walk%is_open(i), 1.0_wp)
         walk%found(i) = pick(is_less(-unset, walk%above(i)), &
            walk%above(i) + back, walk%found(i))
      end do
      if (walk%stage == listed_down) call begin_descent(walk, listed_up)
   end subroutine add_samples

   pure subroutine begin_survey(walk, stage)
      type(threshold_walk_t), intent(inout) :: walk
      integer, intent(in) :: stage
      walk%stage = stage
      walk%k = min(1, walk%n_levels)
      walk%above(:walk%n) = unset
      walk%down(:walk%n) = 0
      walk%up(:walk%n) = 0
   end subroutine begin_survey

   pure subroutine survey(walk, np, level)
      type(threshold_walk_t), intent(inout) :: walk
      integer, intent(in) :: np
      real(wp), intent(in) :: level(np)
      real(wp) :: here, last, step, downward
      integer :: i

      downward = walk%downward
      !GCC$ vector
      do i = 1, np
         last = walk%above(i)
         here = level(i)
         here = pick(are_present(here**2), here, last)
         step = pick(is_less(last, unset), downward*(here - last), 0.0_wp)
         walk%down(i) = walk%down(i) + (abs(step) + step)
         walk%up(i) = walk%up(i) + (abs(step) - step)
         walk%above(i) = here
      end do
      associate (down => walk%down(:walk%n), up => walk%up(:walk%n))
         if (walk%stage == levels_of_samples) then
            call fail_at(walk, min(down, up) > 0)
            if (walk%stat /= 0) return
         end if
         walk%k = walk%k + 1
         if (walk%k <= walk%n_levels) return
         if (np == 1) up(2:) = up(1)
         if (any(min(down(:np), up(:np)) > 0)) then
            call begin_survey(walk, levels_of_samples)
            return
         end if
      end associate
      call begin_descent(walk, listed_down)
      if (walk%k == 0) call begin_descent(walk, listed_up)
   end subroutine survey

   pure subroutine begin_descent(walk, stage)
      type(threshold_walk_t), intent(inout) :: walk
      integer, intent(in) :: stage
      integer :: n
      n = walk%n
      walk%stage = stage
      walk%k = 0
      walk%is_open(:n) = &
         merge(unset, 0.0_wp, walk%up(:n) > 0 .eqv. stage == listed_up)
      where (.not. abs(walk%rise(:n)) + abs(walk%reference(:n)) &
             <= largest_datum) walk%is_open(:n) = 0
      if (.not. any(walk%is_open(:n) > 0)) return
      walk%k = merge(walk%n_levels, 1, stage == listed_up)
      walk%above(:n) = -unset
      walk%rho_above(:n) = 0
      walk%s_above(:n) = 0
      walk%t_above(:n) = 0
   end subroutine begin_descent

   !> For m columns from the i-th; t is as at the surface.
   pure subroutine add_run(walk, eos, i, m, s, t, depth)
      type(threshold_walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: i, m
      real(wp), intent(in), dimension(m) :: s, t, depth
      real(wp) :: rho(chunk), arrives(chunk)
      logical :: lacks_goal, has_arrived
      integer :: j

      j = i + m - 1
      call run_kernel(eos, job_rho, m, 1, s, t, [0.0_wp], rho)
      call descend(m, s, t, rho, depth, &
         walk%is_open(i:j), walk%above(i:j), walk%rho_above(i:j), lacks_goal)
      if (.not. lacks_goal) return
      call approach(m, s, t, rho, depth, walk%reference(i:j), &
         walk%is_open(i:j), walk%above(i:j), walk%rho_above(i:j), &
         walk%s_above(i:j), walk%t_above(i:j), arrives, has_arrived)
      if (.not. has_arrived) return
      call set_goals(walk, eos, i, j, arrives)
      call descend(m, s, t, rho, depth, &
         walk%is_open(i:j), walk%above(i:j), walk%rho_above(i:j), lacks_goal)
   end subroutine add_run

   !> The point above moves down to the sample, unless there is no goal yet.
   !> Meeting the goal closes the column: rho_above/goal is then the step
   !> back up to it, and goal is negative. Dividing here would halve the speed.
   pure subroutine descend( &
      n, s, t, rho, depth, goal, above, rho_above, lacks_goal)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, rho, depth
      real(wp), intent(inout), dimension(n) :: goal, above, rho_above
      logical, intent(out) :: lacks_goal
      integer(int64) :: counts, moves, ends, waits
      real(wp) :: r, d, excess
      integer :: i

      waits = 0
      !GCC$ vector
      do i = 1, n
         r = rho(i)
         d = depth(i)
         counts = iand(are_present(s(i)**2 + t(i)**2 + d**2 + r**2), &
            iand(is_less(above(i), d), is_less(0.0_wp, goal(i))))
         moves = iand(counts, is_less(goal(i), unset))
         waits = ior(waits, ieor(counts, moves))
         ends = iand(moves, not(is_less(r, goal(i))))
         excess = (r - goal(i))*(d - above(i))
         goal(i) = pick(ends, rho_above(i) - r, goal(i))
         rho_above(i) = pick(moves, pick(ends, excess, r), rho_above(i))
         above(i) = pick(moves, d, above(i))
      end do
      lacks_goal = waits /= 0
   end subroutine descend

   !> In a column with no goal, the point above moves down to the sample, or
   !> to the reference if that comes first. `arrives` is then 1, else 0.
   pure subroutine approach(n, s, t, rho, depth, reference, goal, &
      above, rho_above, s_above, t_above, arrives, has_arrived)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t, rho, depth, reference, goal
      real(wp), intent(inout), dimension(n) :: above, rho_above
      real(wp), intent(inout), dimension(n) :: s_above, t_above
      real(wp), intent(out) :: arrives(n)
      logical, intent(out) :: has_arrived
      integer(int64) :: moves, is_there, passes, arrivals
      real(wp) :: r, d, back
      integer :: i

      arrivals = 0
      !GCC$ vector
      do i = 1, n
         r = rho(i)
         d = depth(i)
         moves = iand(are_present(s(i)**2 + t(i)**2 + d**2 + r**2), &
            iand(is_less(above(i), d), not(is_less(goal(i), unset))))
         is_there = iand(moves, not(is_less(d, reference(i))))
         passes = iand(is_there, is_less(-unset, above(i)))
         back = pick(passes, d - reference(i), 0.0_wp) &
            /pick(passes, d - above(i), 1.0_wp)
         above(i) = pick(moves, pick(passes, reference(i), d), above(i))
         rho_above(i) = pick(moves, r + back*(rho_above(i) - r), rho_above(i))
         s_above(i) = pick(moves, s(i) + back*(s_above(i) - s(i)), s_above(i))
         t_above(i) = pick(moves, t(i) + back*(t_above(i) - t(i)), t_above(i))
         arrives(i) = pick(is_there, 1.0_wp, 0.0_wp)
         arrivals = ior(arrivals, is_there)
      end do
      has_arrived = arrivals /= 0
   end subroutine approach

   pure subroutine set_goals(walk, eos, i, j, arrives)
      type(threshold_walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: i, j
      real(wp), intent(in) :: arrives(i:j)
      real(wp), dimension(i:i + chunk - 1) :: rise, warm, cooled
      integer(int64) :: is_new, is_void
      real(wp) :: goal
      integer :: c, m

      m = j - i + 1
      rise(:j) = walk%rise(i:j)
      if (walk%is_cooling) then
         cooled(:j) = walk%t_above(i:j) - rise(:j)
         associate (s => walk%s_above(i:j))
            call run_kernel(eos, job_rho, m, 1, s, walk%t_above(i:j), &
               [0.0_wp], warm)
            call run_kernel(eos, job_rho, m, 1, s, cooled, [0.0_wp], rise)
         end associate
         rise(:j) = rise(:j) - warm(:j)
      end if
      !GCC$ vector
      do c = i, j
         goal = walk%rho_above(c) + rise(c)
         is_new = is_less(0.0_wp, arrives(c))
         ! Water that cooling makes no denser has no such layer.
         is_void = iand(is_new, not(is_less(walk%rho_above(c), goal)))
         goal = pick(is_new, goal, walk%is_open(c))
         walk%is_open(c) = pick(is_void, 0.0_wp, goal)
         walk%above(c) = pick(is_void, -unset, walk%above(c))
      end do
   end subroutine set_goals

   include "eosf_masks.inc"

end module eosf_threshold_walk
