!> Hands out an input a chunk at a time, as doubles, however it is stored.
module binding_inputs
   use, intrinsic :: iso_c_binding, only: c_f_pointer, c_ptr
   use, intrinsic :: iso_fortran_env, only: int64, real32
   use eosf_constants, only: wp, chunk
   implicit none
   private
   public :: open_input, read_chunk

   !> Kernels only ever see whole vectors of this many points, so no point
   !> meets a scalar remainder loop that might round differently.
   integer, parameter, public :: lanes = 8

   !> How an input is stored: the bytes from one value to the next.
   integer, parameter :: constant = 0
   integer, parameter, public :: single = 4

   !> Singles are read in short bursts, which the processor's prefetching
   !> keeps up with: the kernel cannot hide the wait, as it does for doubles.
   integer, parameter, public :: chunk_of_singles = 192

   type, public :: input_t
      integer :: step
      real(wp), pointer, contiguous :: doubles(:) => null()
      real(real32), pointer, contiguous :: singles(:) => null()
      !> The chunk that was read last.
      real(wp), pointer, contiguous :: values(:) => null()
   end type input_t

contains

   subroutine open_input(input, address, step, n)
      type(input_t), intent(out) :: input
      type(c_ptr), intent(in) :: address
      integer, intent(in) :: step
      integer(int64), intent(in) :: n
      input%step = step
      if (step == single) then
         call c_f_pointer(address, input%singles, [n])
      else
         call c_f_pointer(address, input%doubles, &
            [merge(1_int64, n, step == constant)])
      end if
   end subroutine open_input

   !> Reads m points from point i on; fewer than `lanes` are padded to it.
   !> A constant stays in the buffer from the first chunk, the longest.
   subroutine read_chunk(input, i, m, buffer)
      type(input_t), intent(inout) :: input
      integer(int64), intent(in) :: i
      integer, intent(in) :: m
      real(wp), intent(inout), target :: buffer(chunk)

      input%values => buffer
      if (input%step == constant) then
         if (i == 1) buffer(:m) = input%doubles(1)
      else if (input%step == single) then
         call widen(m, input%singles(i:), buffer)
      else if (m < lanes) then
         buffer(:m) = input%doubles(i:i + m - 1)
      else
         input%values => input%doubles(i:)
      end if
      if (m < lanes) buffer(m + 1:lanes) = buffer(m)
   end subroutine read_chunk

   pure subroutine widen(n, singles, doubles)
      integer, intent(in) :: n
      real(real32), intent(in) :: singles(n)
      real(wp), intent(out) :: doubles(n)
      doubles = singles
   end subroutine widen

end module binding_inputs
