raywire_test(audio raywire_audio)
