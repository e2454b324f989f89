"""Usage: grpcio_client.py HOST:PORT CERTIFICATE_FOLDER

Prints what stock clients learn of a daemon with no .proto file, then each change of its health.
It is a program because grpcio's own threads would stay in the tests' network namespace.
"""

import json
import sys
from pathlib import Path

import grpc
from google.protobuf.descriptor_pool import DescriptorPool
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

status_name = HealthCheckResponse.ServingStatus.Name


def check(health: HealthStub, service: str) -> str:
    try:
        return status_name(health.Check(HealthCheckRequest(service=service)).status)
    except grpc.RpcError as error:
        return error.code().name


def main(target: str, folder: str):
    files = (Path(folder, name).read_bytes() for name in ["ca.pem", "key.pem", "cert.pem"])
    channel = grpc.secure_channel(target, grpc.ssl_channel_credentials(*files))
    database, health = ProtoReflectionDescriptorDatabase(channel), HealthStub(channel)
    pool = DescriptorPool(database)
    methods = {
        service: [method.name for method in pool.FindServiceByName(service).methods]
        for service in database.get_services()
    }
    own = [service for service in methods if service.startswith("twodecks.")]
    checks = {service: check(health, service) for service in ["", *own, "unknown"]}
    print(json.dumps({"methods": methods, "health": checks}))
    for answer in health.Watch(HealthCheckRequest()):
        print(status_name(answer.status))
        if answer.status != HealthCheckResponse.SERVING:
            break


if __name__ == "__main__":
    main(*sys.argv[1:])
