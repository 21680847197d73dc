from tollbook_cli.main import main

main()
