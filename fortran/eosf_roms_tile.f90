!> ROMS's nonlinear density routine. Compiled without fused multiply-adds
!> it gives ROMS's bits, because the order of operations is ROMS's: keep
!> every parenthesis. Capitals are ROMS's polynomials in temperature.
module eosf_roms_tile
   use eosf_constants, only: wp, bar_per_dbar
   use eosf_roms, only: table
   use eosf_tile, only: coldest, column_integrals
   implicit none
   private
   public :: roms_rho_eos_tile

   !> A term's part and its powers of depth and sqrt(salinity), as digits.
   integer, parameter :: key(*) = 100*table%part + 10*table%p + table%s
   real(wp), parameter :: cq(0:5) = pack(table%value, key == 100)
   real(wp), parameter :: cu(0:4) = pack(table%value, key == 102)
   real(wp), parameter :: cv(0:2) = pack(table%value, key == 103)
   real(wp), parameter :: cw(0:0) = pack(table%value, key == 104)
   real(wp), parameter :: ca(0:4) = pack(table%value, key == 200)
   real(wp), parameter :: cb(0:3) = pack(table%value, key == 202)
   real(wp), parameter :: cd(0:2) = pack(table%value, key == 203)
   real(wp), parameter :: ce(0:3) = pack(table%value, key == 210)
   real(wp), parameter :: cf(0:2) = pack(table%value, key == 212)
   real(wp), parameter :: gamma(0:0) = pack(table%value, key == 213)
   real(wp), parameter :: cg(0:2) = pack(table%value, key == 220)
   real(wp), parameter :: ch(0:2) = pack(table%value, key == 222)

contains

   pure subroutine roms_rho_eos_tile( &
      lbi, lbj, istr, iend, jstr, jend, temp, salt, z_r, z_w, hz, &
      g, rho0, rho, rmask, pden, bvf, alpha, beta, alfaobeta, &
      rho_a, rho_s)
      include "tile_arguments.inc"
      real(wp), dimension(istr:iend) :: mask, root, rho1, k0, k1, k2
      real(wp), dimension(istr:iend) :: s, t, x, y, scale
      integer :: j, k, n, top

      n = iend - istr + 1
      top = size(temp, 3)
      mask = 1
      do k = 1, top
         do j = jstr, jend
            if (present(rmask)) mask = rmask(istr:iend, j)
            ! Unlike max, these floors keep NaN.
            s = merge(0.0_wp, salt(istr:iend, j, k), &
                      salt(istr:iend, j, k) < 0)
            t = merge(coldest, temp(istr:iend, j, k), &
                      temp(istr:iend, j, k) < coldest)
            call density(n, s, t, z_r(istr:iend, j, k), mask, &
               root, rho1, k0, k1, k2, rho(istr:iend, j, k))
            if (present(pden)) pden(istr:iend, j, k) = (rho1 - 1000)*mask

            ! bvf holds the lower cell's density until this level is reached.
            if (present(bvf) .and. k > 1) call buoyancy(n, g, &
               rho1, k0, k1, k2, z_w(istr:iend, j, k - 1), &
               z_r(istr:iend, j, k), z_r(istr:iend, j, k - 1), &
               bvf(istr:iend, j, k - 1))
            if (present(bvf) .and. k < top) bvf(istr:iend, j, k) = &
               moved_to(z_w(istr:iend, j, k), rho1, k0, k1, k2)

            if (.not. (present(alfaobeta) .or. k == top)) cycle
            if (.not. (present(alfaobeta) .or. present(alpha) &
                       .or. present(beta))) cycle
            call slopes(n, s, t, z_r(istr:iend, j, k), &
               root, rho1, k0, k1, k2, x, y, scale)
            if (present(alfaobeta)) alfaobeta(istr:iend, j, k) = x/y
            if (k < top) cycle
            scale = 1/(((rho(istr:iend, j, k) + 1000)*scale)*scale)
            if (present(alpha)) alpha(istr:iend, j) = scale*x
            if (present(beta)) beta(istr:iend, j) = scale*y
         end do
      end do
      if (present(bvf)) bvf(istr:iend, jstr:jend, 0:top:top) = 0
      call column_integrals(lbi, lbj, istr, iend, jstr, jend, &
         z_w, hz, rho0, rho, rho_a, rho_s)
   end subroutine roms_rho_eos_tile

   !> One row. The bulk modulus is k0 - z*(k1 - z*k2), in bar.
   pure subroutine density( &
      n, salt, temp, z, mask, root, rho1, k0, k1, k2, rho)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: salt, temp, z, mask
      real(wp), intent(out), dimension(n) :: root, rho1, k0, k1, k2, rho
      real(wp) :: s, t, r, bulk
      integer :: i

      do i = 1, n
         s = salt(i)
         t = temp(i)
         r = sqrt(s)
         root(i) = r
         rho1(i) = quintic(cq, t) &
            + s*((quartic(cu, t) + r*quadratic(cv, t)) + s*cw(0))
         k0(i) = quartic(ca, t) + s*(cubic(cb, t) + r*quadratic(cd, t))
         k1(i) = cubic(ce, t) + s*(quadratic(cf, t) + r*gamma(0))
         k2(i) = quadratic(cg, t) + s*quadratic(ch, t)
         bulk = k0(i) - z(i)*(k1(i) - z(i)*k2(i))
         rho(i) = mask(i) &
            *((rho1(i)*bulk)*(1/(bulk + bar_per_dbar*z(i))) - 1000)
      end do
   end subroutine density

   !> Density after an adiabatic move to height z.
   elemental real(wp) function moved_to(z, rho1, k0, k1, k2)
      real(wp), intent(in) :: z, rho1, k0, k1, k2
      real(wp) :: bulk
      bulk = k0 - z*(k1 - k2*z)
      moved_to = (1/(bulk + bar_per_dbar*z))*(rho1*bulk)
   end function moved_to

   !> bvf comes in as the lower cell's density at the interface z.
   pure subroutine buoyancy( &
      n, g, rho1, k0, k1, k2, z, z_upper, z_lower, bvf)
      integer, intent(in) :: n
      real(wp), intent(in) :: g
      real(wp), intent(in), dimension(n) :: rho1, k0, k1, k2
      real(wp), intent(in), dimension(n) :: z, z_upper, z_lower
      real(wp), intent(inout) :: bvf(n)
      real(wp) :: upper
      integer :: i
      do i = 1, n
         upper = moved_to(z(i), rho1(i), k0(i), k1(i), k2(i))
         bvf(i) = -((g*(upper - bvf(i))) &
            /((0.5_wp*(upper + bvf(i)))*(z_upper(i) - z_lower(i))))
      end do
   end subroutine buoyancy

   !> x and y are -rho_t and rho_s, times c**2.
   pure subroutine slopes( &
      n, salt, temp, z, root, rho1, k0, k1, k2, x, y, c)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: salt, temp, z
      real(wp), intent(in), dimension(n) :: root, rho1, k0, k1, k2
      real(wp), intent(out), dimension(n) :: x, y, c
      real(wp) :: s, t, r, bulk, rho1_s, rho1_t, bulk_s, bulk_t, a, b
      integer :: i

      do i = 1, n
         s = salt(i)
         t = temp(i)
         r = root(i)
         rho1_s = (quartic(cu, t) + (1.5_wp*quadratic(cv, t))*r) &
            + (2*cw(0))*s
         rho1_t = quintic_t(cq, t) &
            + s*(quartic_t(cu, t) + r*quadratic_t(cv, t))
         bulk_s = (cubic(cb, t) + (r*1.5_wp)*quadratic(cd, t)) &
            - z(i)*((quadratic(cf, t) + (r*1.5_wp)*gamma(0)) &
                    - z(i)*quadratic(ch, t))
         bulk_t = (quartic_t(ca, t) &
                   + s*(cubic_t(cb, t) + r*quadratic_t(cd, t))) &
            - z(i)*((cubic_t(ce, t) + s*quadratic_t(cf, t)) &
                    - z(i)*(quadratic_t(cg, t) + s*quadratic_t(ch, t)))
         bulk = k0(i) - z(i)*(k1(i) - z(i)*k2(i))
         c(i) = bulk + bar_per_dbar*z(i)
         a = (bar_per_dbar*z(i))*rho1(i)
         b = bulk*c(i)
         x(i) = -(bulk_t*a + rho1_t*b)
         y(i) = bulk_s*a + rho1_s*b
      end do
   end subroutine slopes

   pure real(wp) function quadratic(c, t)
      real(wp), intent(in) :: c(0:2), t
      quadratic = c(0) + t*(c(1) + t*c(2))
   end function quadratic

   pure real(wp) function quadratic_t(c, t)
      real(wp), intent(in) :: c(0:2), t
      quadratic_t = c(1) + (t*2)*c(2)
   end function quadratic_t

   pure real(wp) function cubic(c, t)
      real(wp), intent(in) :: c(0:3), t
      cubic = c(0) + t*(c(1) + t*(c(2) + t*c(3)))
   end function cubic

   pure real(wp) function cubic_t(c, t)
      real(wp), intent(in) :: c(0:3), t
      cubic_t = c(1) + t*(2*c(2) + (t*3)*c(3))
   end function cubic_t

   pure real(wp) function quartic(c, t)
      real(wp), intent(in) :: c(0:4), t
      quartic = c(0) + t*(c(1) + t*(c(2) + t*(c(3) + t*c(4))))
   end function quartic

   pure real(wp) function quartic_t(c, t)
      real(wp), intent(in) :: c(0:4), t
      quartic_t = c(1) + t*(2*c(2) + t*(3*c(3) + (t*4)*c(4)))
   end function quartic_t

   pure real(wp) function quintic(c, t)
      real(wp), intent(in) :: c(0:5), t
      quintic = c(0) + t*(c(1) + t*(c(2) + t*(c(3) + t*(c(4) + t*c(5)))))
   end function quintic

   pure real(wp) function quintic_t(c, t)
      real(wp), intent(in) :: c(0:5), t
      quintic_t = c(1) + t*(2*c(2) + t*(3*c(3) + t*(4*c(4) + (t*5)*c(5))))
   end function quintic_t

end module eosf_roms_tile
