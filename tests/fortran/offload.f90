!> Calls elemental procedures from each kind of parallel region. It prints
!> the largest difference of each from a plain loop, and then one density.
program offload
   use, intrinsic :: iso_fortran_env, only: wp => real64
   ! allow(use-all)
   use eosf
   implicit none
   integer, parameter :: n = 100
   real(wp) :: s(n), x(n, 4)
   integer :: i

   s = [(30 + 0.05_wp*i, i=1, n)]
   x = 0
   x(:, 1) = mixture(s)
   do concurrent(i=1:n)
      x(i, 2) = mixture(s(i))
   end do
   !$omp target teams distribute parallel do map(to: s) map(tofrom: x)
   do i = 1, n
      x(i, 3) = mixture(s(i))
   end do
   !$acc parallel loop copyin(s) copy(x)
   do i = 1, n
      x(i, 4) = mixture(s(i))
   end do
   print *, (maxval(abs(x(:, i) - x(:, 1))), i=2, 4), teos75_rho(s(n), 10.0_wp, 1.0e3_wp)

contains

   elemental real(wp) function mixture(s)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s
      real(wp), parameter :: t = 10, p = 1000
      real(wp) :: a, b, c, d, e
      call wright97_full_rho_first_derivatives(s, t, p, a, b)
      call roms_rho_alpha_beta(s, t, p, c, d, e)
      mixture = a + b + c + d + e + teos75_rho(s, t, p) + teos75_alpha(s, t, p) &
         + teos75_cabbeling(s, t, p) + roms_rho_anomaly(s, t, p, 1035.0_wp) &
         + teos75_z_from_p(p, s) + teos10_ct_from_t(s, t, p) + pop_pressure(-s) &
         + teos10_gibbs(1, 0, 0, s, t, p) + teos10_exact_rho(s, t, p) &
         + teos10_ct_freezing(s, p, 1.0_wp) + teos10_sp_from_c(s, t, p)
   end function mixture

end program offload
