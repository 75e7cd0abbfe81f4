!> The module `ranks` for a run on one process.
module ranks
   use, intrinsic :: iso_fortran_env, only: wp => real64
   implicit none
   private
   public :: join, exchange_halos, gather_rows, leave

contains

   subroutine join(rank, n_ranks)
      integer, intent(out) :: rank, n_ranks
      rank = 0
      n_ranks = 1
   end subroutine join

   !> The only halo is the walls, whose values nothing reads.
   subroutine exchange_halos(field)
      real(wp), intent(inout) :: field(:, :, :, :)
      field(:, [1, size(field, 2)], :, :) = 0
   end subroutine exchange_halos

   subroutine gather_rows(rows, whole)
      real(wp), intent(in) :: rows(:, :, :, :)
      real(wp), intent(out) :: whole(:, :, :, :)
      whole = rows
   end subroutine gather_rows

   subroutine leave()
   end subroutine leave

end module ranks
