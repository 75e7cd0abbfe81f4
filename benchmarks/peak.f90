!> Prints the nanoseconds that one core needs for a multiply-add, when it
!> has enough independent ones to fill its vector units.
program peak
   use, intrinsic :: iso_fortran_env, only: int64, real64
   implicit none
   integer, parameter :: lanes = 96, steps = 2000000
   real(real64) :: x(lanes), a, best
   integer(int64) :: start, finish, rate
   integer :: round, step, lane

   call random_number(x)
   a = x(1)
   best = huge(best)
   do round = 1, 40
      call system_clock(start, rate)
      do step = 1, steps
         do lane = 1, lanes
            x(lane) = x(lane)*a + 0.5_real64
         end do
      end do
      call system_clock(finish)
      best = min(best, real(finish - start, real64)/rate)
   end do
   print *, 1.0e9_real64*best/steps/lanes, sum(x)
end program peak
