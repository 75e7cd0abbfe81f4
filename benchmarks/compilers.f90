!> Times teos75's density beside a plain written-out kernel, `plain`, which
!> compilers.py writes. Prints nanoseconds per point for each, by case.
program compilers
   use, intrinsic :: iso_fortran_env, only: int64, wp => real64
   use eosf, only: eos_t, eos_select, eos_rho, teos75_rho
   use plain, only: plain_rho, plain_row
   implicit none
   integer, parameter :: n = 4096, short = 16, rounds = 400
   class(eos_t), allocatable :: eos
   real(wp) :: s(n), t(n), p(n), rho(n, 9), best(9)
   integer(int64) :: start, finish, rate
   integer :: round, kind, stat

   call eos_select("teos75", eos, stat)
   call random_number(s)
   call random_number(t)
   s = 30 + 8*s
   t = 30*t
   p = 1000
   best = huge(best)
   do round = 1, rounds
      do kind = 1, size(best)
         call system_clock(start, rate)
         call densities(kind, rho(:, kind))
         call system_clock(finish)
         best(kind) = min(best(kind), real(finish - start, wp)/rate)
      end do
   end do
   if (maxval(abs(rho - spread(rho(:, 1), 2, 9))) > 1.0e-11_wp) error stop "they differ"
   print *, 1.0e9_wp*best/(8*n)

contains

   subroutine densities(kind, x)
      integer, intent(in) :: kind
      real(wp), intent(out) :: x(n)
      integer :: i, j, repeat
      do repeat = 1, 8
         select case (kind)
         case (1)
            call eos%rho(s, t, p, x)
         case (2)
            call plain_row(n, s, t, p, x)
         case (3)
            do i = 1, n
               x(i) = teos75_rho(s(i), t(i), p(i))
            end do
         case (4)
            do i = 1, n
               x(i) = plain_rho(s(i), t(i), p(i))
            end do
         case (5)
            do i = 1, n, short
               j = i + short - 1
               call eos%rho(s(i:j), t(i:j), p(i:j), x(i:j))
            end do
         case (6)
            do i = 1, n, short
               call plain_row(short, s(i), t(i), p(i), x(i))
            end do
         case (7)
            call eos%rho(s, t, p(1), x)
         case (8)
            do i = 1, n
               x(i) = eos%at(eos_rho, s(i), t(i), p(i))
            end do
         case default
            do i = 1, n
               call eos%rho(s(i), t(i), p(i), x(i))
            end do
         end select
      end do
   end subroutine densities

end program compilers
