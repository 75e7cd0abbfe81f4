!> Takes a walk over a column, a row of columns or a field. Levels lie along
!> the last dimension. `level` is whatever the walk takes after s and t, and
!> may have one column for them all. The last three arrays are for steric
!> height alone. Unless stat is 0, every result is NaN.
module eosf_field_walks
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, nan
   use eosf_energy_walk, only: energy_walk_t, add_layers
   use eosf_samples, only: wrong_size
   use eosf_steric_walk, only: steric_walk_t, add_expansion
   use eosf_threshold_walk, only: threshold_walk_t, add_samples
   use eosf_walks, only: walk_t
   implicit none
   private
   public :: over_column, over_row, over_field, as_row, as_field

contains

   pure subroutine over_column( &
      walk, eos, s, t, level, found, stat, s_ref, t_ref, h)
      class(walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:) :: s, t, level
      real(wp), intent(out) :: found
      integer, intent(inout) :: stat
      real(wp), intent(in), dimension(:), optional :: s_ref, t_ref, h
      real(wp) :: one(1)

      if (present(h)) then
         call over_row(walk, eos, as_row(s), as_row(t), as_row(level), &
            one, stat, as_row(s_ref), as_row(t_ref), as_row(h))
      else
         call over_row(walk, eos, as_row(s), as_row(t), as_row(level), &
            one, stat)
      end if
      found = one(1)
   end subroutine over_column

   !> It does nothing if stat is not 0 to begin with.
   pure subroutine over_row( &
      walk, eos, s, t, level, found, stat, s_ref, t_ref, h)
      class(walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :) :: s, t, level
      real(wp), intent(out) :: found(:)
      integer, intent(inout) :: stat
      real(wp), intent(in), dimension(:, :), optional :: s_ref, t_ref, h
      integer :: i, j, k, n, ip, jp

      n = size(s, 1)
      if (any([shape(t), size(found), size(level, 2)] &
         /= [shape(s), shape(s)]) &
          .or. all(size(level, 1) /= [1, n])) stat = wrong_size
      if (present(h)) then
         if (any([shape(s_ref), shape(t_ref), shape(h)] &
                 /= [shape(s), shape(s), shape(s)])) stat = wrong_size
      end if
      do i = 1, n, chunk
         if (stat /= 0) exit
         j = min(i + chunk - 1, n)
         ip = min(i, size(level, 1))
         jp = min(j, size(level, 1))
         call walk%begin(j - i + 1, size(s, 2))
         do while (walk%k > 0)
            k = walk%k
            select type (walk)
            type is (threshold_walk_t)
               call add_samples(walk, eos, jp - ip + 1, s(i:j, k), &
                  t(i:j, k), &
                  level(ip:jp, k))
            type is (energy_walk_t)
               call add_layers(walk, eos, jp - ip + 1, s(i:j, k), &
                  t(i:j, k), &
                  level(ip:jp, k))
            type is (steric_walk_t)
               call add_expansion(walk, eos, jp - ip + 1, s(i:j, k), &
                  t(i:j, k), &
                  level(ip:jp, k), s_ref(i:j, k), t_ref(i:j, k), h(i:j, k))
            class default
               exit
            end select
         end do
         stat = walk%stat
         found(i:j) = walk%found(:j - i + 1)
      end do
      if (stat /= 0) found = nan
   end subroutine over_row

   pure subroutine over_field( &
      walk, eos, s, t, level, found, stat, s_ref, t_ref, h)
      class(walk_t), intent(inout) :: walk
      class(eos_t), intent(in) :: eos
      real(wp), intent(in), dimension(:, :, :) :: s, t, level
      real(wp), intent(out) :: found(:, :)
      integer, intent(inout) :: stat
      real(wp), intent(in), dimension(:, :, :), optional :: s_ref, t_ref, h
      integer :: j, jp, n

      n = size(s, 2)
      if (any([size(t, 2), size(found, 2)] /= n) &
          .or. all(size(level, 2) /= [1, n])) stat = wrong_size
      if (present(h)) then
         if (any([size(s_ref, 2), size(t_ref, 2), size(h, 2)] /= n)) then
            stat = wrong_size
         end if
      end if
      do j = 1, n
         if (stat /= 0) exit
         jp = min(j, size(level, 2))
         if (present(h)) then
            call over_row(walk, eos, s(:, j, :), t(:, j, :), &
               level(:, jp, :), &
               found(:, j), stat, s_ref(:, j, :), t_ref(:, j, :), h(:, j, :))
         else
            call over_row(walk, eos, s(:, j, :), t(:, j, :), &
               level(:, jp, :), &
               found(:, j), stat)
         end if
      end do
      if (stat /= 0) found = nan
   end subroutine over_field

   !> Allocated, since `reshape` may put its result on the stack.
   pure function as_row(column)
      real(wp), intent(in) :: column(:)
      real(wp), allocatable :: as_row(:, :)
      allocate (as_row(1, size(column)))
      as_row(1, :) = column
   end function as_row

   pure function as_field(column)
      real(wp), intent(in) :: column(:)
      real(wp), allocatable :: as_field(:, :, :)
      allocate (as_field(1, 1, size(column)))
      as_field(1, 1, :) = column
   end function as_field

end module eosf_field_walks
