!> Prints the time of the tile's tangent and of its adjoint, in forward
!> calls: with rho and pden alone, and with every output.
program adjoint
   use, intrinsic :: iso_fortran_env, only: int64, wp => real64
   use eosf, only: eos_t, eos_select, eos_rho_eos_tile, &
      eos_rho_eos_tile_tl, eos_rho_eos_tile_ad
   implicit none
   integer, parameter :: ni = 128, nj = 64, n = 30
   real(wp), parameter :: g = 9.81_wp, rho0 = 1025
   real(wp), allocatable, dimension(:, :, :) :: t, s, z_r, z_w, hz, &
      dt, ds, dz_r, dz_w, dhz, rho, pden, bvf, ratio
   real(wp), allocatable, dimension(:, :) :: alpha, beta, rho_a, rho_s
   class(eos_t), allocatable :: eos
   character(len=20) :: name
   integer :: stat, k

   call get_command_argument(1, name)
   call eos_select(name, eos, stat)
   allocate (t(ni, nj, n), z_w(ni, nj, n + 1))
   call random_number(t)
   do k = 0, n
      z_w(:, :, k + 1) = 100*(k - n)
   end do
   s = 34 + t
   z_r = z_w(:, :, 2:) - 50
   hz = 100 + 0*t
   allocate (dt, ds, dz_r, dhz, rho, pden, source=t)
   allocate (dz_w, source=z_w)
   call race()
   allocate (bvf, ratio, source=z_w)
   allocate (alpha, beta, rho_a, rho_s, source=t(:, :, 1))
   call race()

contains

   !> An array that is not allocated is an absent argument.
   subroutine race()
      integer(int64) :: clock(4), best(3)
      integer :: round
      best = huge(best)
      do round = 1, 15
         call system_clock(clock(1))
         call eos_rho_eos_tile(eos, 1, 1, 1, ni, 1, nj, t, s, z_r, &
            z_w, hz, g, rho0, rho, pden=pden, bvf=bvf, alpha=alpha, &
            beta=beta, alfaobeta=ratio, rho_a=rho_a, rho_s=rho_s)
         call system_clock(clock(2))
         call eos_rho_eos_tile_tl(eos, 1, 1, 1, ni, 1, nj, t, s, z_r, &
            z_w, hz, g, rho0, dt, ds, dz_r, dz_w, dhz, rho, &
            tl_pden=pden, tl_bvf=bvf, tl_alpha=alpha, tl_beta=beta, &
            tl_alfaobeta=ratio, tl_rho_a=rho_a, tl_rho_s=rho_s)
         call system_clock(clock(3))
         call eos_rho_eos_tile_ad(eos, 1, 1, 1, ni, 1, nj, t, s, z_r, &
            z_w, hz, g, rho0, dt, ds, dz_r, dz_w, dhz, rho, &
            ad_pden=pden, ad_bvf=bvf, ad_alpha=alpha, ad_beta=beta, &
            ad_alfaobeta=ratio, ad_rho_a=rho_a, ad_rho_s=rho_s)
         call system_clock(clock(4))
         best = min(best, clock(2:) - clock(:3))
      end do
      print *, real(best(2:), wp)/best(1)
   end subroutine race

end program adjoint
