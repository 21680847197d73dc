"""The entry point. It imports nothing until Ctrl-C can be caught."""


def start() -> None:
    try:
        from tollbook_cli.main import main

        main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    start()
