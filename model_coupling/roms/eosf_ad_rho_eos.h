!
!  The adjoint of density, from eosf.
!
      CALL eosf_ad_rho_eos (LBi, LBj, IstrT, IendT, JstrT, JendT,       &
     &       t(:,:,:,nrhs,itemp), t(:,:,:,nrhs,isalt), z_r,             &
     &       ad_t(:,:,:,nrhs,itemp), ad_t(:,:,:,nrhs,isalt), ad_z_r,    &
#ifdef MASKING
     &       rmask=rmask,                                               &
#endif
     &       ad_rho=ad_rho)
