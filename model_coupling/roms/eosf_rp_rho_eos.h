!
!  The basic state's density and the representer's, from eosf.
!
      CALL eosf_rp_rho_eos (LBi, LBj, IstrT, IendT, JstrT, JendT,       &
     &       t(:,:,:,nrhs,itemp), t(:,:,:,nrhs,isalt), z_r,             &
     &       tl_t(:,:,:,nrhs,itemp), tl_t(:,:,:,nrhs,isalt), tl_z_r,    &
#ifdef MASKING
     &       rmask=rmask,                                               &
#endif
#ifdef BULK_FLUXES
     &       alpha=alpha, tl_alpha=tl_alpha,                            &
     &       beta=beta, tl_beta=tl_beta,                                &
#endif
     &       rho=rho, tl_rho=tl_rho)
