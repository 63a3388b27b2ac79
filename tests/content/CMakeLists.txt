raywire_test(content
    raywire_asset_loader raywire_media raywire_platform raywire_rules raywire_world headers::glm)
