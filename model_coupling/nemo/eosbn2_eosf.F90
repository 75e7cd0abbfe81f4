!> What eosbn2 asks of an equation of state, from eosf's formulas.
!> Depth in metres is taken for pressure in dbar.
module eosbn2_eosf
   ! The macro gdept needs other names in each vertical coordinate.
   ! allow(use-all)
   use dom_oce
   use in_out_manager, only: lwp, numout
   use lib_mpp, only: ctl_stop
   use phycst, only: r1_rho0
   include "uses"
   implicit none
   private
   public :: eosf_init, eosf_case, eosf_3d, eosf_2d

   integer, parameter, public :: np_eosf = 99  ! beside the values of neos
   integer, parameter :: np_teos10 = -1, np_seos = 1
   !> The jobs, with their results.
   integer, parameter, public :: jp_eosf_rd = 1       ! rho/rho0 - 1
   integer, parameter, public :: jp_eosf_rd_rhop = 2  ! that, and rhop
   integer, parameter, public :: jp_eosf_rhop = 3     ! rho at the surface
   integer, parameter, public :: jp_eosf_rab = 4      ! alpha, beta
   integer, parameter, public :: jp_eosf_pen = 5      ! those of PE, and pen

   ! `equation` is the one that is built in, or blank if nameos chooses.
   include "constants"

#  include "domzgr_substitute.h90"

contains

   !> The rest of NEMO knows the kinds of its tracers by these switches.
   subroutine eosf_init(ld_teos10, ld_eos80, ld_seos)
      logical, intent(inout) :: ld_teos10, ld_eos80, ld_seos
      if (equation == "") then
         if (lwp .and. .not. ld_seos) then
            write (numout, *) "eosf_init : the equation of state comes from eosf"
         end if
         return
      end if
      if (lwp) write (numout, *) "eosf_init : the equation of state is ", &
         equation, "; the choice in nameos is set aside"
      ld_teos10 = is_conservative
      ld_eos80 = .not. is_conservative
      ld_seos = .false.
   end subroutine eosf_init

   !> np_eosf where eosf answers, and else neos as it is.
   integer function eosf_case(keos, ld_stochastic)
      integer, intent(in) :: keos
      logical, intent(in), optional :: ld_stochastic
      eosf_case = merge(keos, np_eosf, keos == np_seos)
      if (.not. present(ld_stochastic)) return
      if (.not. ld_stochastic) return
      eosf_case = keos
      if (equation /= "") call ctl_stop("STOP", &
         "eosf: ln_sto_eos is not offered under " // equation)
   end function eosf_case

   !> Levels 1 to jpkm1 of a tile and its halo kh: at pdep, or else at gdept.
   subroutine eosf_3d(kjob, keos, kh, ps, pt, px, py, pz, pdep, Kmm)
      integer, intent(in) :: kjob, keos, kh
      real(wp), intent(in), dimension(:, :, :) :: ps, pt
      real(wp), intent(inout), dimension(:, :, :) :: px
      real(wp), intent(inout), dimension(:, :, :), optional :: py, pz
      real(wp), intent(in), dimension(:, :, :), optional :: pdep
      integer, intent(in), optional :: Kmm
      real(wp) :: zdep(ntsi-kh:ntei+kh)
      integer :: ji, jj, jk, ij, in, ii, itime

      in = size(ps, 1)
      ii = ntsi - kh
      itime = 0
      if (present(Kmm)) itime = Kmm
      do jk = 1, jpkm1
         do jj = ntsj - kh, ntej + kh
            ij = jj - (ntsj - kh) + 1
            if (present(pdep)) then
               zdep(:) = pdep(:, ij, jk)
            else
               do ji = ntsi - kh, ntei + kh
                  zdep(ji) = gdept(ji,jj,jk,itime)
               end do
            end if
            if (present(pz)) then
               call row(kjob, keos, in, ps(:, ij, jk), pt(:, ij, jk), zdep, &
                  tmask(ii, jj, jk), px(:, ij, jk), py(:, ij, jk), pz(:, ij, jk))
            else if (present(py)) then
               call row(kjob, keos, in, ps(:, ij, jk), pt(:, ij, jk), zdep, &
                  tmask(ii, jj, jk), px(:, ij, jk), py(:, ij, jk))
            else
               call row(kjob, keos, in, ps(:, ij, jk), pt(:, ij, jk), zdep, &
                  tmask(ii, jj, jk), px(:, ij, jk))
            end if
         end do
      end do
   end subroutine eosf_3d

   !> One level: at pdep, or else at the surface. The mask is the top level's.
   subroutine eosf_2d(kjob, keos, kh, ps, pt, px, py, pdep, ld_masked)
      integer, intent(in) :: kjob, keos, kh
      real(wp), intent(in), dimension(:, :) :: ps, pt
      real(wp), intent(inout), dimension(:, :) :: px
      real(wp), intent(inout), dimension(:, :), optional :: py
      real(wp), intent(in), dimension(:, :), optional :: pdep
      logical, intent(in), optional :: ld_masked  ! true if absent
      real(wp), dimension(size(ps, 1)) :: zdep, zmask
      logical :: ll_masked
      integer :: ij, in

      in = size(ps, 1)
      ll_masked = .true.
      if (present(ld_masked)) ll_masked = ld_masked
      zdep(:) = 0
      zmask(:) = 1
      do ij = 1, size(ps, 2)
         if (present(pdep)) zdep(:) = pdep(:, ij)
         if (ll_masked) zmask(:) = tmask(ntsi-kh:ntei+kh, ntsj - kh + ij - 1, 1)
         if (present(py)) then
            call row(kjob, keos, in, ps(:, ij), pt(:, ij), zdep, zmask, &
               px(:, ij), py(:, ij))
         else
            call row(kjob, keos, in, ps(:, ij), pt(:, ij), zdep, zmask, px(:, ij))
         end if
      end do
   end subroutine eosf_2d

   subroutine row(kjob, keos, kn, ps, pt, pp, pmask, px, py, pz)
      integer, intent(in) :: kjob, keos, kn
      real(wp), intent(in), dimension(kn) :: ps, pt, pp, pmask
      real(wp), intent(out), dimension(kn) :: px
      real(wp), intent(out), dimension(kn), optional :: py, pz
      include "dispatch"
   end subroutine row
   include "formulas"

end module eosbn2_eosf
