!> The module `ranks` under MPI: each process has a band of rows.
module ranks
   use, intrinsic :: iso_fortran_env, only: wp => real64
   use mpi_f08, only: mpi_comm_rank, mpi_comm_size, mpi_comm_world, &
      mpi_double_precision, mpi_finalize, mpi_gather, mpi_gatherv, &
      mpi_init_thread, mpi_integer, mpi_proc_null, mpi_sendrecv, &
      mpi_status_ignore, mpi_thread_funneled
   implicit none
   private
   public :: join, exchange_halos, gather_rows, leave

contains

   subroutine join(rank, n_ranks)
      integer, intent(out) :: rank, n_ranks
      integer :: provided
      call mpi_init_thread(mpi_thread_funneled, provided)
      call mpi_comm_rank(mpi_comm_world, rank)
      call mpi_comm_size(mpi_comm_world, n_ranks)
   end subroutine join

   subroutine exchange_halos(field)
      real(wp), intent(inout) :: field(:, :, :, :)
      integer :: rank, n_ranks, south, north, last

      call mpi_comm_rank(mpi_comm_world, rank)
      call mpi_comm_size(mpi_comm_world, n_ranks)
      south = merge(rank - 1, mpi_proc_null, rank > 0)
      north = merge(rank + 1, mpi_proc_null, rank < n_ranks - 1)
      last = size(field, 2)
      call shift(last - 1, north, 1, south)
      call shift(2, south, last, north)

   contains

      subroutine shift(row, destination, halo, origin)
         integer, intent(in) :: row, destination, halo, origin
         real(wp), allocatable, dimension(:, :, :) :: sent, received
         allocate (sent, received, source=field(:, row, :, :))
         call mpi_sendrecv(sent, size(sent), mpi_double_precision, &
            destination, 0, received, size(sent), &
            mpi_double_precision, origin, 0, mpi_comm_world, &
            mpi_status_ignore)
         field(:, halo, :, :) = received
      end subroutine shift

   end subroutine exchange_halos

   !> Only rank 0 receives `whole`.
   subroutine gather_rows(rows, whole)
      real(wp), intent(in) :: rows(:, :, :, :)
      real(wp), intent(out) :: whole(:, :, :, :)
      integer, allocatable :: counts(:)
      integer :: n_ranks, k, n, r

      call mpi_comm_size(mpi_comm_world, n_ranks)
      allocate (counts(n_ranks), source=0)
      call mpi_gather(size(rows(:, :, 1, 1)), 1, mpi_integer, &
         counts, 1, mpi_integer, 0, mpi_comm_world)
      do n = 1, size(rows, 4)
         do k = 1, size(rows, 3)
            call mpi_gatherv(rows(:, :, k, n), size(rows(:, :, k, n)), &
               mpi_double_precision, whole(:, :, k, n), counts, &
               [(sum(counts(:r - 1)), r=1, n_ranks)], &
               mpi_double_precision, 0, mpi_comm_world)
         end do
      end do
   end subroutine gather_rows

   subroutine leave()
      call mpi_finalize()
   end subroutine leave

end module ranks
