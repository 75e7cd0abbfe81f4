!> A walk takes a row of at most `chunk` columns level by level, so that its
!> loops vectorise and it needs no field of density. Its caller begins it,
!> and then gives it level k of each field for as long as k is not 0.
!>
!> A walk's own state holds no NaN, which would trap in a model's debug build.
module eosf_walks
   use, intrinsic :: iso_fortran_env, only: int64
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, nan, largest_datum
   use eosf_eos80_rows, only: pt_from_t
   use eosf_samples, only: wrong_option
   implicit none
   private
   public :: next_run, step_on, fail_at, require_thickness, spread_out
   public :: reset, set_option, at_the_surface

   !> Columns that are computed, or left out, together: whole vectors.
   integer, parameter :: group = 32

   type, abstract, public :: walk_t
      integer :: n, n_levels
      integer :: k  ! the level that it wants next, or 0 at the end
      !> 0, or the level at fault, with its column.
      integer :: stat, column
      !> Positive for a column that wants more levels.
      real(wp) :: is_open(chunk)
      real(wp) :: found(chunk)  ! at the end
   contains
      procedure(beginning), deferred :: begin
   end type walk_t

   abstract interface
      !> For n columns. The walk's options have been set.
      pure subroutine beginning(walk, n, n_levels)
         import :: walk_t
         implicit none
         class(walk_t), intent(inout) :: walk
         integer, intent(in) :: n, n_levels
      end subroutine beginning
   end interface

contains

   !> The part of `begin` that all walks share.
   pure subroutine reset(walk, n, n_levels)
      class(walk_t), intent(inout) :: walk
      integer, intent(in) :: n, n_levels
      walk%n = n
      walk%n_levels = n_levels
      walk%k = min(1, n_levels)
      walk%stat = 0
      walk%found(:n) = nan
   end subroutine reset

   !> Gives every column the same option, which must be positive.
   pure subroutine set_option(option, default, given, stat)
      real(wp), intent(out) :: option(chunk)
      real(wp), intent(in) :: default
      real(wp), intent(in), optional :: given
      integer, intent(inout) :: stat
      option = default
      if (present(given)) option = given
      if (.not. (option(1) > 0 .and. option(1) <= largest_datum)) then
         stat = wrong_option
      end if
   end subroutine set_option

   !> Finds the next groups of columns, after `last`, in which an open one
   !> has a value of x. If there is none, `first` is beyond `last`.
   pure subroutine next_run(n, is_open, x, first, last)
      integer, intent(in) :: n
      real(wp), intent(in) :: is_open(n), x(n)
      integer, intent(out) :: first
      integer, intent(inout) :: last
      integer :: i, m

      first = last + 1
      do i = last + 1, n, group
         m = min(group, n - i + 1)
         if (has_work(m, is_open(i:), x(i:))) then
            last = i + m - 1
         else if (last >= first) then
            return
         else
            first = i + m
         end if
      end do
   end subroutine next_run

   pure logical function has_work(n, is_open, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: is_open(n), x(n)
      integer(int64), parameter :: limit = transfer(largest_datum, 1_int64)
      integer(int64) :: signs
      integer :: i

      has_work = .true.
      if (is_open(1) > 0) then
         if (abs(x(1)) <= largest_datum) return
      end if
      signs = 0
      !GCC$ vector
      do i = 1, n
         signs = ior(signs, iand(transfer(0 - is_open(i), signs), &
            transfer(abs(x(i)), signs) - (limit + 1)))
      end do
      has_work = signs < 0
   end function has_work

   !> Columns i to j of x, which may have one value for them all.
   pure subroutine spread_out(i, j, x, factor, row)
      integer, intent(in) :: i, j
      real(wp), intent(in), contiguous :: x(:)
      real(wp), intent(in) :: factor
      real(wp), intent(out) :: row(i:j)
      if (size(x) == 1) then
         row = factor*x(1)
      else
         row = factor*x(i:j)
      end if
   end subroutine spread_out

   !> Moves k by `step`, or makes it 0 if no level or no open column is left.
   pure subroutine step_on(walk, step)
      class(walk_t), intent(inout) :: walk
      integer, intent(in) :: step
      walk%k = walk%k + step
      if (walk%k > walk%n_levels) walk%k = 0
      if (.not. any(walk%is_open(:walk%n) > 0)) walk%k = 0
   end subroutine step_on

   !> Ends the walk, if any column is at fault at this level.
   pure subroutine fail_at(walk, is_faulty)
      class(walk_t), intent(inout) :: walk
      logical, intent(in) :: is_faulty(:)
      integer :: i
      do i = 1, size(is_faulty)
         if (.not. is_faulty(i)) cycle
         walk%stat = walk%k
         walk%column = i
         walk%k = 0
         return
      end do
   end subroutine fail_at

   !> Ends the walk if any water has a negative thickness h.
   pure subroutine require_thickness(walk, s, t, h)
      class(walk_t), intent(inout) :: walk
      real(wp), intent(in), dimension(walk%n) :: s, t, h
      call fail_at(walk, h < 0 .and. abs(s) + abs(t) - h <= largest_datum)
   end subroutine require_thickness

   !> The in-situ temperature that water from p dbar has at the surface.
   pure function at_the_surface(eos, n, s, t, p)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp) :: at_the_surface(n)
      real(wp), parameter :: surface(chunk) = 0
      at_the_surface = &
         pt_from_t(n, s, t*eos%traits%t68_per_t, p, surface) &
         /eos%traits%t68_per_t
   end function at_the_surface

end module eosf_walks
